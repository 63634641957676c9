package dev.dutybot.importer.reading;

import java.util.Locale;

/** Everything the importer says. A constant's name in lower case is its key in the bundles. */
public enum Message {
    FILE_TOO_LARGE,
    EMPTY_FILE,
    EXPORT_ROTA_NAME,
    EXPORT_OTHER_ROTAS,
    EXPORT_HOURS,
    EXPORT_ABSENCES,
    EXPORT_IDLE_PEOPLE,
    EXPORT_DIFFERS,
    EXPORT_UNREADABLE,
    UNSUPPORTED_PDF("unsupported_format"),
    UNSUPPORTED_OFFICE("unsupported_format"),
    UNSUPPORTED_RICH_TEXT("unsupported_format"),
    UNSUPPORTED_PICTURE("unsupported_format"),
    UNSUPPORTED_BINARY("unsupported_format"),
    UNSUPPORTED_TEXT("unsupported_format"),
    DAMAGED_TEXT("bad_encoding"),
    UNKNOWN_ENCODING("bad_encoding"),
    BAD_JSON,
    JSON_CUT_SHORT("bad_json"),
    JSON_WRONG_QUOTES("bad_json"),
    JSON_INVISIBLE("bad_json"),
    TRAILING_CONTENT,
    TOO_DEEP,
    VALUE_TOO_LONG,
    DUPLICATE_FIELD,
    MISSING_FIELD,
    NOT_A_SCHEDULE("wrong_type"),
    NOT_AN_OBJECT("wrong_type"),
    NOT_AN_ARRAY("wrong_type"),
    NOT_A_STRING("wrong_type"),
    BAD_DATE,
    NO_SUCH_DATE("bad_date"),
    DATE_WITH_TIME("bad_date"),
    DATE_OUT_OF_RANGE,
    AMBIGUOUS_DATE,
    BLANK_NAME,
    NAME_TOO_LONG,
    CONFLICTING_MARKS,
    TOO_MANY_PEOPLE,
    TOO_MANY_DAYS,
    TOO_MANY_CELLS,
    TOO_MANY_PROBLEMS,
    UNKNOWN_MARK,
    LOOK_ALIKE_MARK,
    MORE_UNKNOWN_MARKS,
    EMPTY_SCHEDULE,
    NOT_A_CALENDAR,
    CALENDAR_CUT_SHORT,
    CALENDAR_TOO_COMPLEX,
    TOO_MANY_EVENTS,
    LINE_TOO_LONG("value_too_long"),
    CALENDAR_TOO_LONG("too_many_days"),
    EMPTY_CALENDAR("empty_schedule"),
    ENDLESS_SERIES,
    BACKWARD_RANGE,
    ASK_FROM,
    ASK_TO,
    EVENT_NAMES_NOBODY("bad_event"),
    EVENT_UNCLEAR("bad_event"),
    EVENT_HAS_NO_LENGTH("bad_event"),
    EVENT_OTHER_HANDLE("conflicting_handles"),
    EVENT_LACKS("bad_event"),
    EVENT_BAD_VALUE("bad_event"),
    EVENT_BAD_RULE("bad_event"),
    EVENT_UNKNOWN_ZONE("bad_event"),
    ASK_DATE_ORDER,
    ASK_LOOK_ALIKE,
    DATE_LABEL,
    DAY_NUMBER,
    DUTY,
    UNAVAILABLE,
    VACATION,
    IGNORE;

    private final String code;

    Message() {
        this.code = name().toLowerCase(Locale.ROOT);
    }

    /** For one of several wordings of the same problem. */
    Message(String code) {
        this.code = code;
    }

    String code() {
        return code;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
