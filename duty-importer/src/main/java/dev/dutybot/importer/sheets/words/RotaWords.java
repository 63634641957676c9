package dev.dutybot.importer.sheets.words;

import java.util.regex.Pattern;

/** What a heading hints about a column that seems to hold names. It says too little to overrule the cells. */
public final class RotaWords {
    private static final int LONGEST = 40;
    private static final String RANKS =
            "(?:1st|2nd|3rd|first|second|third|[123]-?[йя]|перв(?:ый|ая)|втор(?:ой|ая)|трет(?:ий|ья))(?: call| team)?"
                    + "|(?:person|name|staff|team|crew|helper|volunteer|сотрудник|команда|бригада) ?#?(?:\\d|\\b[a-dа-г])"
                    + "|deputy|reserve|substitute|titular|suplente|reserva|titulaire|suppléante?|titolare|riserva|помощник|заместитель";
    private static final String TIMES =
            "(?:vor|nach)mittag|abend|après-midi|ochtend|middag|avond|rano|popołudnie|wieczór|noc"
                    + "|gündüz|gece|sabah|akşam|pagi|siang|sore|malam|ранок|вечір|ніч";
    private static final String TEAMS = "back-?end|front-?end|dba|network|(?:dev)?ops|sre|infra|qa|support|security";
    private static final String EAST_ASIAN =
            "\\p{IsHan}{1,3}[班番]|[日当當宿]直|[一二三][线線]|[主副]?担当者?|[주야]간|.{0,3}당[직번]자?|오[전후]|정|부";
    private static final Pattern WORDS = Pattern.compile(
            String.join("|", RANKS, TIMES, TEAMS, EAST_ASIAN),
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CHARACTER_CLASS);

    private static final Pattern THINGS = Pattern.compile(
            "\\b(?:room|venue|topic|theme|task|subject|project|customer|client|company|activity|event|title|school|city|address"
                    + "|тема|объект|адрес|город|клиент|raum|ort|local|lugar|lieu|luogo|tema|evento)s?\\b",
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CHARACTER_CLASS);

    private RotaWords() {}

    /** Not one of things, whose names may look just like people's. */
    public static boolean mayBeRota(String heading) {
        return !heading.isEmpty() && !THINGS.matcher(heading).find();
    }

    public static boolean isRota(String heading) {
        return heading.length() <= LONGEST && WORDS.matcher(heading).matches();
    }
}
