package dev.dutybot.app.browser;

import com.sun.net.httpserver.HttpServer;
import dev.dutybot.app.simulator.SimulatedUser;
import dev.dutybot.app.stories.Story;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;

/** Six people in January 2027. At {@link #NOW} Anna is on duty until the 14th, and Boris is next. */
record SampleTeam(SimulatedUser anna, SimulatedUser maya) {
    static final String NOW = "2027-01-12T19:20:00Z";

    private static final String HOLIDAYS = """
            BEGIN:VCALENDAR
            VERSION:2.0
            BEGIN:VEVENT
            UID:new-year
            DTSTART;VALUE=DATE:20270101
            SUMMARY:New Year
            END:VEVENT
            END:VCALENDAR
            """;

    static SampleTeam in(Story story) {
        startWithHolidays(story);
        story.imports(
                "09:00 Europe/Berlin",
                "2026-12-28",
                "Anna Keller:..xx..." + "......." + "xxx...." + "......." + "xx.....",
                "Boris Novak:....xxx" + ".vvvv.." + "...xx.." + "......." + "..xx...",
                "Chen Wei:......." + "xx....." + ".....xx" + "...u..." + "....x..",
                "Maya Patel:......." + "..xx..." + "......." + "xx....." + ".....xx",
                "Leo Martin:xx....." + "....x.." + "......." + "..xx..." + "vvvvv..",
                "Olga Berg:......." + ".....xx" + "...uu.." + "....xxx" + ".......");
        SimulatedUser anna = story.telegram.user(2, "Anna Keller", "anna", "en");
        SimulatedUser maya = story.telegram.user(3, "Maya Patel", "maya", "en");
        story.join(anna, "Anna Keller");
        story.join(maya, "Maya Patel");
        story.join(story.telegram.user(4, "Boris Novak", "boris", "en"), "Boris Novak");
        story.rest();
        return new SampleTeam(anna, maya);
    }

    private static void startWithHolidays(Story story) {
        HttpServer publisher;
        try {
            publisher = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        publisher.createContext("/", exchange -> {
            try (exchange) {
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody().write(HOLIDAYS.getBytes(StandardCharsets.UTF_8));
            }
        });
        publisher.start();
        try {
            story.settings.put(
                    "EXTERNAL_CALENDAR_ICS_URL",
                    "http://127.0.0.1:" + publisher.getAddress().getPort() + "/");
            story.settle();
        } finally {
            publisher.stop(0);
        }
    }
}
