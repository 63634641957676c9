package dev.dutybot.app.doctor;

/** The outcome of one check. Anything but OK says how to mend it. */
public record Finding(String check, Status status, String message) {

    public enum Status {
        OK,
        WARNING,
        PROBLEM
    }

    static Finding ok(String check, String message) {
        return new Finding(check, Status.OK, message);
    }

    static Finding warning(String check, String message) {
        return new Finding(check, Status.WARNING, message);
    }

    public static Finding problem(String check, String message) {
        return new Finding(check, Status.PROBLEM, message);
    }
}
