package dev.dutybot.telegram.wording;

import dev.dutybot.core.team.AccountId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Telegram's HTML. Plain text gets in only through {@link #text}, which escapes it. */
public final class Html {
    public static final Html EMPTY = new Html("");

    private static final Pattern UNSENDABLE = Pattern.compile("[\\p{Cs}\\p{Cc}&&[^\\n]]");
    private static final Pattern TOKEN = Pattern.compile("<[^>]*>|&\\w+;|.", Pattern.DOTALL);

    private final String markup;

    Html(String markup) {
        this.markup = markup;
    }

    public static Html text(String text) {
        return new Html(UNSENDABLE
                .matcher(text)
                .replaceAll(" ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;"));
    }

    /** Cuts a text that may be of any length, such as what somebody mistyped. */
    public static String shorten(String text, int codePoints) {
        return text.codePointCount(0, text.length()) <= codePoints
                ? text
                : text.substring(0, text.offsetByCodePoints(0, codePoints - 1)) + "…";
    }

    /** Markup that this class produced earlier. */
    public static Html stored(String markup) {
        return new Html(markup);
    }

    public static Html mention(AccountId account, String name) {
        return new Html("<a href=\"tg://user?id=" + account.value() + "\">" + text(name).markup + "</a>");
    }

    /** Skips the empty ones. */
    public static Html join(String separator, Collection<Html> parts) {
        return new Html(parts.stream()
                .map(Html::markup)
                .filter(it -> !it.isEmpty())
                .collect(Collectors.joining(text(separator).markup)));
    }

    public static Html lines(Collection<Html> lines) {
        return join("\n", lines);
    }

    public static Html lines(Html... lines) {
        return lines(List.of(lines));
    }

    public static Html paragraphs(Html... paragraphs) {
        return join("\n\n", List.of(paragraphs));
    }

    public Html bold() {
        return new Html("<b>" + markup + "</b>");
    }

    public String markup() {
        return markup;
    }

    /** What a reader sees. */
    public String plain() {
        return markup.replaceAll("<[^>]*>", "")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&amp;", "&");
    }

    /** Cuts it into well-formed parts that each show at most so many UTF-16 units, between lines where it can. */
    public List<Html> split(int limit) {
        if (markup.length() <= limit) {
            return List.of(this);
        }
        List<Html> parts = new ArrayList<>();
        Deque<String> open = new ArrayDeque<>();
        StringBuilder part = new StringBuilder();
        int shown = 0;
        for (String line : markup.split("(?<=\n)", -1)) {
            boolean breakBefore = shown + new Html(line).plain().length() > limit;
            for (Matcher token = TOKEN.matcher(line); token.find(); ) {
                String piece = token.group();
                int width = piece.startsWith("<") ? 0 : piece.startsWith("&") ? 1 : piece.length();
                if (shown > 0 && (breakBefore || shown + width > limit)) {
                    open.forEach(tag -> part.append("</")
                            .append(tag.replaceAll("<(\\w+).*", "$1"))
                            .append('>'));
                    parts.add(new Html(part.toString().strip()));
                    part.setLength(0);
                    open.reversed().forEach(part::append);
                    shown = 0;
                }
                breakBefore = false;
                if (piece.startsWith("</")) {
                    open.pop();
                } else if (piece.startsWith("<")) {
                    open.push(piece);
                }
                part.append(piece);
                shown += width;
            }
        }
        parts.add(new Html(part.toString().strip()));
        return parts.stream().filter(it -> !it.plain().isBlank()).toList();
    }
}
