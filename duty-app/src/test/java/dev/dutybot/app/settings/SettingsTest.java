package dev.dutybot.app.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.dutybot.core.team.Hosting;
import dev.dutybot.core.team.Language;
import dev.dutybot.core.team.Owners;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    @TempDir
    Path folder;

    @Test
    void needsNothingSet() {
        Settings settings = Settings.load(Map.of("BOT_TOKEN", "", "HTTP_PORT", " "), folder);
        assertThat(settings.telegram().token()).isEmpty();
        assertThat(settings.telegram().pinNotify()).isTrue();
        assertThat(settings.owners().isEmpty()).isTrue();
        assertThat(settings.http()).isEqualTo(new HttpSettings("127.0.0.1", 8080));
        assertThat(settings.storage()).isEqualTo(new StorageSettings(Optional.empty(), folder.resolve("data")));
        assertThat(settings.teams())
                .isEqualTo(new TeamSettings(
                        Optional.empty(), Language.EN, new Hosting(false, 100, 500, 10, 50), Optional.empty()));
    }

    @Test
    void theExampleFileChangesNoDefault() throws IOException {
        Settings defaults = Settings.load(Map.of(), folder);
        Files.copy(Path.of("../.env.example"), folder.resolve(".env"));
        assertThat(Settings.load(Map.of(), folder)).isEqualTo(defaults);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsAFileAsPeopleWriteIt(String charset) throws IOException {
        String file = """
                export BOT_TOKEN = "123:abc" # from BotFather
                  # owners
                ADMIN_USERNAMES='@Ann, BORIS,'
                ADMIN_PHONES=+7 (900) 123-45-67, +44 20 7946 0000
                ADMIN_IDS=“1, 2”

                DATABASE_URL=postgres://duty:a#$b@db/duty   # ours
                WEBHOOK_SECRET= # none yet
                DUTY_DISPLAY_TZ=МСК
                DEFAULT_LANGUAGE=RU
                DUTY_PIN_NOTIFY=Off
                TELEGRAM_API_URL=http://127.0.0.1:8081/tgapi/
                """;
        Files.writeString(folder.resolve(".env"), "\uFEFF" + file.replace("\n", "\r\n"), Charset.forName(charset));
        Settings settings = Settings.load(Map.of(), folder);
        assertThat(settings.secrets()).containsExactly("123:abc", "postgres://duty:a#$b@db/duty");
        assertThat(settings.owners())
                .isEqualTo(new Owners(Set.of(1L, 2L), Set.of("ann", "boris"), Set.of("79001234567", "442079460000")));
        assertThat(settings.teams())
                .isEqualTo(new TeamSettings(
                        Optional.of(ZoneId.of("Europe/Moscow")),
                        Language.RU,
                        new Hosting(false, 100, 500, 10, 50),
                        Optional.empty()));
        assertThat(settings.telegram().pinNotify()).isFalse();
        assertThat(settings.telegram().apiUrl()).hasToString("http://127.0.0.1:8081/tgapi");
        assertThat(settings.toString()).doesNotContain("123:abc", "a#$b");
    }

    @Test
    void theEnvironmentWinsOverTheFile() throws IOException {
        Files.writeString(folder.resolve(".env"), "HTTP_PORT=1\nBOT_TOKEN=1:a\nDATA_DIR=~/duty");
        Settings settings = Settings.load(Map.of("HTTP_PORT", "2", "BOT_TOKEN", "", "HOME", "/home/ann"), folder);
        assertThat(settings.http().port()).isEqualTo(2);
        assertThat(settings.telegram().token()).isEmpty();
        assertThat(settings.storage().dataDir()).isEqualTo(Path.of("/home/ann/duty"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BOT_TOKEN=hunter2                     | BOT_TOKEN must be
            WEBHOOK_SECRET=hunter2!               | WEBHOOK_SECRET must be
            WEBHOOK_URL=ftp://ann:hunter2@host    | WEBHOOK_URL must be
            TELEGRAM_API_URL=localhost:8081       | TELEGRAM_API_URL must be
            HTTP_PORT=65536                       | HTTP_PORT must be a number from 0 to 65535, not "65536".
            HTTP_PORT=123:hunter2                 | HTTP_PORT must be
            HTTP_HOST=localhost:8080              | HTTP_HOST must be
            DUTY_DISPLAY_TZ=Mars/Olympus          | DUTY_DISPLAY_TZ must be
            DEFAULT_LANGUAGE=de                   | DEFAULT_LANGUAGE must be en or ru
            DUTY_PIN_NOTIFY=maybe                 | DUTY_PIN_NOTIFY must be
            ADMIN_IDS=1,@ann                      | ADMIN_IDS is a list with commas, and its entry 2
            ADMIN_USERNAMES=12345                 | ADMIN_USERNAMES
            ADMIN_PHONES=79001234567 79001234568  | ADMIN_PHONES
            BOT_TOKEN="1:hunter2                  | BOT_TOKEN in .env needs
            123:hunter2                           | Line 1 of .env
            """)
    void namesAWrongValueInOneLineWithoutSecrets(String line, String start) throws IOException {
        Files.writeString(folder.resolve(".env"), line);
        SettingsException refusal =
                catchThrowableOfType(SettingsException.class, () -> Settings.load(Map.of(), folder));
        assertThat(refusal.getMessage()).startsWith(start).hasLineCount(1).doesNotContain("hunter2");
    }

    @ParameterizedTest
    @CsvSource({
        "MINI_APP_BASE_URL,duty.example.org",
        "MINI_APP_BASE_URL,https://example.org/?a=1",
        "MINI_APP_SHORT_NAME,a/b",
        "INIT_DATA_MAX_AGE_SECONDS,0",
        "RATE_LIMIT_PER_MINUTE,-1",
        "TRUSTED_PROXIES,localhost",
        "TRUSTED_PROXIES,10.0.0.0/33"
    })
    void namesAWrongWebSetting(String name, String value) {
        assertThatThrownBy(() -> Settings.load(Map.of(name, value), folder)).hasMessageStartingWith(name);
    }
}
