package dev.dutybot.importer.ics;

import dev.dutybot.core.schedule.Names;
import dev.dutybot.importer.reading.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** An event, a zone or one of a zone's observances, with the lines that matter. */
record Block(String name, int line, List<Line> lines, List<Block> parts) {
    Block(String name, int line) {
        this(name, line, new ArrayList<>(), new ArrayList<>());
    }

    List<Line> all(String property) {
        return lines.stream().filter(it -> it.name().equals(property)).toList();
    }

    Optional<Line> first(String property) {
        return lines.stream().filter(it -> it.name().equals(property)).findFirst();
    }

    Line required(String property) {
        return first(property).orElseThrow(() -> new Unreadable(Message.EVENT_LACKS, property));
    }

    /** The text, cut just past the longest name. */
    String shortText(String property) {
        String text = text(property);
        return text.codePointCount(0, text.length()) > Names.MAX_LENGTH
                ? text.substring(0, text.offsetByCodePoints(0, Names.MAX_LENGTH)) + "…"
                : text;
    }

    String text(String property) {
        return first(property).map(Line::text).orElse("");
    }
}
