package dev.dutybot.app.serving;

import dev.dutybot.app.settings.Settings;
import dev.dutybot.app.wiring.Installation;
import dev.dutybot.core.groups.Connections;
import dev.dutybot.core.groups.Groups;
import dev.dutybot.persistence.Storage;
import dev.dutybot.telegram.api.BotApi;
import dev.dutybot.telegram.groups.GroupAdmins;
import dev.dutybot.telegram.groups.GroupLife;
import dev.dutybot.telegram.groups.GroupList;
import dev.dutybot.telegram.groups.PinBoard;
import dev.dutybot.telegram.groups.PinCourier;
import dev.dutybot.telegram.groups.PinWatcher;
import dev.dutybot.telegram.roster.DutyBoard;

/** Puts together what keeps groups and their pins. */
record GroupWiring(Installation duty, Voice voice) {

    GroupLife life() {
        Storage.OfMessaging stores = duty.storage().ofMessaging();
        return new GroupLife(
                new Connections(duty.team().edits(), groups()),
                groups(),
                voice.callers(),
                voice.post(),
                stores.outbox(),
                stores.buttons());
    }

    PinCourier courier(BotApi api, Settings settings) {
        GroupAdmins admins = new GroupAdmins(duty.team().access(), voice.callers(), voice.post());
        return new PinCourier(
                api,
                groups(),
                board(),
                admins,
                settings.telegram().pinNotify(),
                settings.web().shortName(),
                duty.clock());
    }

    GroupList list() {
        return new GroupList(
                new Connections(duty.team().edits(), groups()),
                groups(),
                duty.storage().ofTeams().accounts(),
                voice.callers(),
                voice.post());
    }

    PinWatcher watcher() {
        return new PinWatcher(groups(), board(), duty.storage().ofMessaging().outbox());
    }

    private PinBoard board() {
        return new PinBoard(duty.roster().views(), new DutyBoard(duty.team().access()), voice.callers());
    }

    private Groups groups() {
        return duty.storage().ofWatch().groups();
    }
}
