package dev.dutybot.app.serving;

import dev.dutybot.app.wiring.Installation;
import dev.dutybot.persistence.Storage;
import dev.dutybot.telegram.chat.Callers;
import dev.dutybot.telegram.chat.Post;
import dev.dutybot.telegram.exporting.ExportCommand;

/** What it takes to write to people. It needs the database and not Telegram, so any instance has one. */
record Voice(Post post, Callers callers) {

    static Voice of(Installation duty) {
        Storage.OfMessaging stores = duty.storage().ofMessaging();
        return new Voice(
                new Post(stores.outbox(), stores.buttons(), duty.clock()),
                new Callers(
                        duty.team().profiles(),
                        duty.team().access(),
                        duty.storage().ofWatch().groups(),
                        duty.settings().language(),
                        duty.clock()));
    }

    ExportCommand exports(Installation duty) {
        return new ExportCommand(
                duty.roster().exports(),
                duty.team().access(),
                duty.storage().ofTeams().accounts(),
                callers,
                post);
    }
}
