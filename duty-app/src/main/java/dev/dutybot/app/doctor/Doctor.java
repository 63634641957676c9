package dev.dutybot.app.doctor;

import dev.dutybot.app.settings.Settings;
import dev.dutybot.app.wiring.Installation;
import dev.dutybot.core.PublicAddress;
import dev.dutybot.core.StorageAway;
import dev.dutybot.core.groups.Group;
import dev.dutybot.core.messaging.Upkeep;
import dev.dutybot.persistence.database.DatabaseException;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Runs every check that can be run: one that fails skips only those that need it. */
public final class Doctor {
    static final Duration PATIENCE = Duration.ofSeconds(8);

    private static final Duration STUCK = Duration.ofMinutes(5);

    private final Settings settings;
    private final Clock clock;
    private final List<Finding> findings = new ArrayList<>();

    public Doctor(Settings settings, Clock clock) {
        this.settings = settings;
        this.clock = clock;
    }

    public List<Finding> examine() {
        findings.add(Finding.ok("settings", "Every value can be read."));
        List<Group> groups = database();
        settings.telegram()
                .token()
                .ifPresentOrElse(
                        token -> findings.addAll(new BotChecks(settings.telegram(), token).run(groups)),
                        () -> findings.add(Finding.warning(
                                "token", "BOT_TOKEN is not set, so there is no bot. Get one from @BotFather.")));
        findings.add(
                settings.web()
                        .address()
                        .map(Doctor::address)
                        .orElse(
                                Finding.warning(
                                        "address",
                                        "MINI_APP_BASE_URL is not set, so the Mini App and calendar links work on this machine only. Set it to Duty's public HTTPS address.")));
        return List.copyOf(findings);
    }

    private List<Group> database() {
        try (Installation duty = Installation.open(settings, clock)) {
            findings.add(Finding.ok(
                    "database",
                    (settings.storage().databaseUrl().isPresent()
                                    ? "The server of DATABASE_URL"
                                    : "The embedded database")
                            + " answers, and its schema is current."));
            if (settings.owners().isEmpty()
                    && duty.team()
                            .access()
                            .admins(duty.storage().ofTeams().teams().main())
                            .isEmpty()) {
                findings.add(Finding.warning(
                        "owners", "Nobody is an admin. Set ADMIN_USERNAMES, or open the link that serve logs."));
            }
            findings.add(queues(duty.storage().upkeep()));
            return duty.storage().ofWatch().groups().all();
        } catch (DatabaseException | StorageAway e) {
            findings.add(Finding.problem("database", String.valueOf(e.getMessage())));
            return List.of();
        }
    }

    private Finding queues(Upkeep upkeep) {
        Duration age = Collections.max(
                List.of(upkeep.inbox().age(clock.instant()), upkeep.outbox().age(clock.instant())));
        if (age.compareTo(STUCK) > 0) {
            return Finding.problem(
                    "queues",
                    "A message has waited for " + age.toMinutes()
                            + " minutes. Check that serve is running with BOT_TOKEN, and read its log.");
        }
        Duration noticeAge = upkeep.notices().age(clock.instant());
        if (noticeAge.compareTo(STUCK) > 0) {
            return Finding.warning(
                    "queues",
                    "A notice to a team's address has waited for " + noticeAge.toMinutes()
                            + " minutes. That team's admins see the cause under /notices.");
        }
        int setAside = upkeep.setAside().count();
        return setAside == 0
                ? Finding.ok("queues", "No message is held up.")
                : Finding.warning(
                        "queues",
                        "Updates set aside this week because they kept failing: " + setAside
                                + ". The log has the cause.");
    }

    private static Finding address(PublicAddress address) {
        String health = address.url("/health");
        String advice = " Check that serve is running, and that the proxy forwards to HTTP_HOST and HTTP_PORT.";
        try (HttpClient http = HttpClient.newBuilder().connectTimeout(PATIENCE).build()) {
            int status = http.send(
                            HttpRequest.newBuilder(URI.create(health))
                                    .timeout(PATIENCE)
                                    .build(),
                            HttpResponse.BodyHandlers.discarding())
                    .statusCode();
            if (status != 200) {
                return Finding.problem("address", health + " answers " + status + "." + advice);
            }
        } catch (javax.net.ssl.SSLException e) {
            return Finding.problem(
                    "address",
                    health + " has no certificate that is trusted here. Telegram needs one from a public authority.");
        } catch (IOException e) {
            return Finding.problem("address", health + " does not answer." + advice);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Finding.problem("address", "The check was interrupted. Run it again.");
        }
        return address.isHttps()
                ? Finding.ok("address", health + " answers.")
                : Finding.warning(
                        "address",
                        health
                                + " answers, but Telegram opens a Mini App only over HTTPS. Put an HTTPS proxy before Duty.");
    }
}
