package dev.dutybot.telegram.signin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.core.signin.Signatures;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Language;
import dev.dutybot.core.team.Profile;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The examples were signed with Node's crypto module, following Telegram's description. */
class BotSignaturesTest {
    private static final String LAUNCH =
            "user=%7B%22id%22%3A6000000007%2C+%22first_name%22%3A%22%D0%92%D0%B5%D1%80%D0%B0+%2B+%2541%22%2C%22last_name%22%3A%22a%5C%2Fb%22%2C%22username%22%3A%22Vera_K%22%2C%22language_code%22%3A%22ru%22%7D&signature=c2ln&auth_date=1738584000&hash=9110ef8830aebe2d064a38ed19c203b021d93612d0446c1f492571dee6a80a23";
    private static final String WIDGET =
            "id=6000000007&first_name=%D0%92%D0%B5%D1%80%D0%B0&auth_date=1738584000&hash=1f6e347337c4540177a0e4daff0009a449b4118df3ef4b2b6abc0415c47ee10e";
    private static final String NO_USER =
            "query_id=q&auth_date=1738584000&hash=5e4ae223c3884017fc7a2d5a26c2f34cf5c70bd81b3011e3fd1e589f3bb2ada2";
    private static final AccountId VERA = new AccountId(6_000_000_007L);
    private static final Instant AT = Instant.parse("2025-02-03T12:00:00Z");

    private final BotSignatures signatures = new BotSignatures("7:sample-token");

    @Test
    void readsWhatTelegramSigned() {
        assertThat(signatures.initData(LAUNCH))
                .hasValue(new Signatures.Signed(new Profile(VERA, "Вера + %41 a/b", "vera_k", Language.RU), AT));
        assertThat(signatures.loginWidget(WIDGET))
                .hasValue(new Signatures.Signed(new Profile(VERA, "Вера", null, null), AT));
    }

    @Test
    void aSignatureHoldsForOneBotAndOnePurpose() {
        assertThat(new BotSignatures("7:other-token").initData(LAUNCH)).isEmpty();
        assertThat(new BotSignatures("7:other-token").loginWidget(WIDGET)).isEmpty();
        assertThat(signatures.initData(WIDGET)).isEmpty();
        assertThat(signatures.loginWidget(LAUNCH)).isEmpty();
    }

    @Test
    void refusesWhatWasChangedOrNamesNobody() {
        assertThat(List.of(
                        "",
                        "hash=",
                        "%",
                        NO_USER,
                        LAUNCH + "0",
                        LAUNCH + "&more=1",
                        "auth_date=1&" + LAUNCH,
                        LAUNCH.replace("6000000007", "1"),
                        LAUNCH.replace("&signature=c2ln", ""),
                        LAUNCH.replaceFirst("&hash=.*", "")))
                .allSatisfy(query -> assertThat(signatures.initData(query)).isEmpty());
    }
}
