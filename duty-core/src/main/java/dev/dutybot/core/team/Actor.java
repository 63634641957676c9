package dev.dutybot.core.team;

/** Whoever asks a use case to do something. */
public sealed interface Actor {
    /** Whoever runs the command line, and Duty itself: they hold the database, so they hold every right. */
    Actor OPERATOR = new Operator();

    /** How the audit log refers to them. */
    String reference();

    record Operator() implements Actor {
        @Override
        public String reference() {
            return "operator";
        }
    }

    /** Anyone in a group that the team's admin connected: they may read the roster, and are nobody on it. */
    record Guest(TeamId team) implements Actor {
        @Override
        public String reference() {
            return "guest";
        }
    }

    /** A program that holds an API key. */
    record Key(long id, String name) implements Actor {
        @Override
        public String reference() {
            return "key:" + id;
        }
    }

    record User(AccountId id) implements Actor {
        @Override
        public String reference() {
            return "account:" + id.value();
        }
    }
}
