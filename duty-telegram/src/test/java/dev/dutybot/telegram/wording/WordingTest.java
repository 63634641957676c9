package dev.dutybot.telegram.wording;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {
    private static final Path BUNDLES = Path.of("src/main/resources/dev/dutybot/telegram/wording");
    private static final Pattern SLOT = Pattern.compile("\\{(\\d)([^}]*)}");
    private static final Instant NOW = Instant.parse("2027-05-01T00:00:00Z");
    private static final Words EN = new Words(Language.EN, ZoneId.of("UTC"), NOW);
    private static final Words RU = new Words(Language.RU, ZoneId.of("Europe/Moscow"), NOW);

    @Test
    void bothLanguagesHaveEveryKeyWithTheSameArgumentsAndTheirOwnPlurals() throws IOException {
        Map<String, String> english = templates(Language.EN);
        Map<String, String> russian = templates(Language.RU);
        assertThat(russian.keySet()).isNotEmpty().isEqualTo(english.keySet());
        english.forEach(
                (key, text) -> assertThat(slots(russian.get(key), 3)).as(key).isEqualTo(slots(text, 2)));
    }

    @Test
    void everyKeyThatTheCodeNamesExists() throws IOException {
        Set<String> named = new TreeSet<>();
        Stream.of(Refusal.values()).forEach(refusal -> named.add("refusal." + refusal.code()));
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String source = Files.readString(file);
                Pattern.compile("(?:say|label|key)\\(\\s*\"([a-z_.]+[a-z])\"")
                        .matcher(source)
                        .results()
                        .forEach(it -> named.add(it.group(1)));
                Pattern.compile("routes\\.command\\(\\s*\"(\\w+)\"")
                        .matcher(source)
                        .results()
                        .forEach(it -> named.add("command." + it.group(1)));
            }
        }
        assertThat(named).contains("now.on_duty", "command.now");
        assertThat(templates(Language.EN).keySet()).containsAll(named);
    }

    @ParameterizedTest
    @CsvSource({
        "1,1 день,1 day",
        "2,2 дня,2 days",
        "5,5 дней,5 days",
        "11,11 дней,11 days",
        "21,21 день,21 days",
        "112,112 дней,112 days",
        "124,124 дня,124 days",
        "0,0 дней,0 days"
    })
    void numbersTakeTheirPluralForms(int number, String russian, String english) {
        assertThat(RU.label("common.days", number)).isEqualTo(russian);
        assertThat(EN.label("common.days", number)).isEqualTo(english);
    }

    @Test
    void datesUseTheMonthsFormAndNameOnlyAnotherYear() {
        assertThat(RU.moment(NOW)).isEqualTo("сб, 1 мая, 03:00");
        assertThat(EN.moment(Instant.parse("2028-01-03T09:00:30Z"))).isEqualTo("Mon 3 Jan 2028, 09:00:30");
    }

    @Test
    void whatPeopleTypedStaysText() {
        String typed = "<b>&amp; {0} $1 \\ \"x\"";
        assertThat(EN.say("common.bullet", typed).markup()).doesNotContain("<b>");
        assertThat(EN.label("common.bullet", typed)).isEqualTo("• " + typed);
    }

    @Test
    void aLongTextIsCutIntoWellFormedPartsThatLoseNothing() {
        Random random = new Random(7);
        String[] letters = {"a", "я", "<", "&", "😀", "\n"};
        for (int round = 0; round < 300; round++) {
            List<Html> lines = new ArrayList<>();
            for (int line = random.nextInt(12); line >= 0; line--) {
                String text = random.ints(1 + random.nextInt(90), 0, letters.length)
                        .mapToObj(i -> letters[i])
                        .collect(Collectors.joining());
                lines.add(
                        random.nextBoolean()
                                ? Html.text(text)
                                : Html.mention(new AccountId(1), text).bold());
            }
            Html whole = Html.lines(lines);
            List<Html> parts = whole.split(40);
            assertThat(parts).allSatisfy(part -> {
                assertThat(part.plain().length()).isLessThanOrEqualTo(40);
                assertThat(part.markup()).matches("(?s)([^<]|<b>(<a [^>]*>[^<]*</a>)?</b>)*+");
                assertThat(UTF_8.newEncoder().canEncode(part.plain())).isTrue();
            });
            assertThat(parts.stream()
                            .map(Html::plain)
                            .collect(Collectors.joining())
                            .replace("\n", ""))
                    .isEqualTo(whole.plain().replace("\n", ""));
        }
    }

    private static Set<String> slots(String template, int pluralForms) {
        Set<String> slots = new TreeSet<>();
        SLOT.matcher(template).results().forEach(slot -> {
            slots.add(slot.group(1));
            assertThat(slot.group(2).chars().filter(it -> it == '|').count())
                    .as(template)
                    .isIn(0L, (long) pluralForms);
        });
        return slots;
    }

    private static Map<String, String> templates(Language language) throws IOException {
        String suffix = "_" + language.code() + ".properties";
        Map<String, String> templates = new TreeMap<>();
        try (Stream<Path> files = Files.list(BUNDLES)) {
            for (Path file : files.filter(it -> it.toString().endsWith(suffix)).toList()) {
                Properties bundle = new Properties();
                bundle.load(new java.io.StringReader(Files.readString(file)));
                String area = file.getFileName().toString().replace(suffix, ".");
                bundle.forEach((key, text) -> templates.put(area + key, text.toString()));
            }
        }
        return templates;
    }
}
