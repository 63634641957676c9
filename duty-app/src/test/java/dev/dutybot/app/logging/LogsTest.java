package dev.dutybot.app.logging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.LoggerFactory;

class LogsTest {
    private static final System.Logger LOG = System.getLogger("dev.dutybot.app.Serve");

    private final ByteArrayOutputStream written = new ByteArrayOutputStream();
    private final Logger root = Logger.getLogger("");
    private final Handler[] before = root.getHandlers();

    @BeforeEach
    void install() {
        Logs.install(List.of("open", "open sesame"), new PrintStream(written, true, UTF_8));
    }

    @AfterEach
    void restore() {
        List.of(root.getHandlers()).forEach(root::removeHandler);
        List.of(before).forEach(root::addHandler);
    }

    @Test
    void anEventIsOneLineWhateverItHolds() {
        LOG.log(Level.INFO, "Imported {0}", "Ёжик\nERROR forged");
        assertThat(written.toString(UTF_8)).matches("\\S+Z INFO Serve: Imported Ёжик ERROR forged\\R");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            say open sesame                                      | say ***
            /bot123456:AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA-_A/getMe | /bot***/getMe
            postgres://ann:p@ss/word@db/duty                     | postgres://ann:***@db/duty
            //db/duty?password=hunter2&ssl=true                  | //db/duty?password=***&ssl=true
            http://127.0.0.1:8080/health                         | http://127.0.0.1:8080/health
            """)
    void masksSecretsInMessagesAndCauses(String text, String masked) {
        LOG.log(Level.ERROR, text, new IllegalStateException("failed", new IOException(text)));
        assertThat(written.toString(UTF_8))
                .hasLineCount(1)
                .contains("ERROR Serve: " + masked + ": ", "IOException: " + masked + " (LogsTest.java:");
    }

    @Test
    void librariesSpeakOnlyOfTrouble() {
        LoggerFactory.getLogger("org.jooq.Constants").info("banner");
        LoggerFactory.getLogger("org.jooq.Constants").warn("trouble");
        assertThat(written.toString(UTF_8)).hasLineCount(1).contains("WARNING Constants: trouble");
    }
}
