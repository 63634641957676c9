package dev.dutybot.persistence.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatabaseUrlTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            postgres://ann:secret@db/duty                            | db         | duty | secret
            postgresql://ann:p%40ss%2F+%D1%8F@db:6432/duty           | db:6432    | duty | p@ss/+я
            postgresql+psycopg2://ann:p@ss/1%@db/duty                | db         | duty | p@ss/1%
            postgres://ann:wh?at@db/duty                             | db         | duty | wh?at
            POSTGRES://ann:secret@[::1]:5433                         | [::1]:5433 | ann  | secret
            postgres://ann:secret@a:1,b:2/duty                       | a:1,b:2    | duty | secret
            postgres:///duty?host=db&port=1&user=ann&password=a+b    | db:1       | duty | a+b
            jdbc:postgresql://db:5432/duty?user=ann&password=p@s+%26 | db:5432    | duty | p@s &
            """)
    void readsEveryForm(String text, String hosts, String database, String password) {
        DatabaseUrl url = DatabaseUrl.parse(text);
        assertThat(url).isEqualTo(new DatabaseUrl(hosts, database, Map.of("user", "ann", "password", password)));
        assertThat(url.toString()).doesNotContain(password);
    }

    @Test
    void passesOptionsOnUnderTheDriversNames() {
        assertThat(DatabaseUrl.parse("postgres://db/duty?sslmode=require&connect_timeout=3")
                        .options())
                .isEqualTo(Map.of("sslmode", "require", "connectTimeout", "3"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mysql://a:hunter2@db/x", "postgres://a:hunter2/x", "postgres://a:hunter2@db:99999/x", ""})
    void refusesOtherTextWithoutQuotingIt(String text) {
        assertThatThrownBy(() -> DatabaseUrl.parse(text))
                .hasMessageStartingWith("DATABASE_URL must look like")
                .hasMessageNotContaining("hunter2");
    }

    @Test
    void tellsAnSqliteUserHowToMoveOver() {
        assertThatThrownBy(() -> DatabaseUrl.parse("sqlite:///data/duty_teller.db"))
                .hasMessageContaining("remove DATABASE_URL");
    }
}
