package dev.dutybot.telegram.chat;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.messaging.Dialogues;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Team;
import dev.dutybot.telegram.wording.Html;
import dev.dutybot.telegram.wording.Words;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One update on its way through a route: what was said, by whom, and the means to answer. */
public final class Turn {
    private static final Duration DIALOGUE_LIFE = Duration.ofHours(1);

    private final Incoming incoming;
    private final Upload upload;
    private final Caller caller;
    private final Words words;
    private final Post post;
    private final Dialogues dialogues;
    private @Nullable String toast;
    private boolean namesTeam;

    Turn(Incoming incoming, Upload upload, Caller caller, Words words, Post post, Dialogues dialogues) {
        this.incoming = incoming;
        this.upload = upload;
        this.caller = caller;
        this.words = words;
        this.post = post;
        this.dialogues = dialogues;
    }

    public Incoming incoming() {
        return incoming;
    }

    public Upload upload() {
        return upload;
    }

    public Caller caller() {
        return caller;
    }

    public Words words() {
        return words;
    }

    public Account account() {
        return Optional.ofNullable(caller.account()).orElseThrow(Refusal.SHARED_ACCOUNT::with);
    }

    public Actor actor() {
        return new Actor.User(account().id());
    }

    /** Who reads the roster: in a connected group that is the group, whoever asked. */
    public Actor reader() {
        return incoming.isPrivate() ? actor() : new Actor.Guest(team().id());
    }

    public Team team() {
        return Optional.ofNullable(caller.team()).orElseThrow(Refusal.STRANGER::with);
    }

    /** What follows the command. */
    public String arguments() {
        return incoming.command().map(Incoming.Command::arguments).orElse("");
    }

    public Html say(String key, Object... arguments) {
        return words.say(key, arguments);
    }

    /** For a caller who is shut out: why, and the way to their other teams. */
    public Html suspension() {
        return Html.lines(
                words.refusal(Refusal.TEAM_SUSPENDED.with()),
                caller.hasOtherTeams() ? say("teams.others_work") : Html.EMPTY);
    }

    /** A button with a label from the bundles. */
    public Key key(String labelKey, String action, Object... arguments) {
        return Key.press(words.label(labelKey), action, arguments);
    }

    public void reply(Message message) {
        post.reply(incoming.address(), inTeam(message));
    }

    public void reply(Html text) {
        reply(Message.of(text));
    }

    /** Takes the place of the message whose button was pressed, or else is a new reply. */
    public void show(Message message) {
        if (incoming.isPress()) {
            post.edit(incoming.address(), incoming.messageId(), inTeam(message));
        } else {
            reply(message);
        }
    }

    public void show(Html text) {
        show(Message.of(text));
    }

    /** Takes the buttons off the message on which one was pressed. */
    public void removeButtons() {
        if (incoming.isPress()) {
            post.removeButtons(incoming.address().chat(), incoming.messageId());
        }
    }

    /** A passing note for whoever pressed the button. */
    public void toast(Html text) {
        toast = text.plain();
    }

    @Nullable
    String toast() {
        return toast;
    }

    /** Begins a dialogue: the sender's next message goes to that step. */
    public void await(String step, Object... data) {
        dialogues.save(chat(), account().id(), dialogue(step, data), words.now().plus(DIALOGUE_LIFE));
    }

    /** Moves the dialogue on, and keeps its file. */
    public void advance(String step, Object... data) {
        dialogues.advance(
                chat(), account().id(), dialogue(step, data), words.now().plus(DIALOGUE_LIFE));
    }

    public Optional<Dialogues.Dialogue> dialogue() {
        return caller.account() == null
                ? Optional.empty()
                : dialogues.find(chat(), account().id(), words.now());
    }

    public void keepFile(byte[] file) {
        dialogues.attach(chat(), account().id(), file);
    }

    public Optional<byte[]> keptFile() {
        return dialogues.file(chat(), account().id());
    }

    public void endDialogue() {
        dialogues.end(chat(), account().id());
    }

    /** The same update, as it would be for a caller who has just changed teams. */
    public Turn as(Caller other, Words otherWords) {
        return new Turn(incoming, upload, other, otherWords, post, dialogues);
    }

    /** From now on, answers name the team to a caller who has others. */
    public void nameTeam() {
        namesTeam = caller.hasOtherTeams() && incoming.isPrivate();
    }

    private Message inTeam(Message message) {
        Team team = caller.team();
        if (team == null || message.team() != null) {
            return message;
        }
        return namesTeam ? message.headed(team, words) : message.about(team.id());
    }

    private long chat() {
        return incoming.address().chat();
    }

    private Dialogues.Dialogue dialogue(String step, Object... data) {
        return new Dialogues.Dialogue(
                caller.team() == null ? null : caller.team().id(),
                step,
                Stream.of(data).map(String::valueOf).toList());
    }
}
