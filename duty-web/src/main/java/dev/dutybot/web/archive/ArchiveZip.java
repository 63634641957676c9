package dev.dutybot.web.archive;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dutybot.core.cover.Swap;
import dev.dutybot.core.exporting.Export;
import dev.dutybot.core.groups.Group;
import dev.dutybot.core.leaving.Archive;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.Roster;
import dev.dutybot.core.roster.Shifts;
import dev.dutybot.core.team.Access;
import dev.dutybot.web.json.AuditJson;
import dev.dutybot.web.json.JsonBody;
import dev.dutybot.web.json.ShiftJson;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Streams an archive's files into a ZIP. */
public final class ArchiveZip {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private final Archive archive;
    private final ZipOutputStream zip;

    private ArchiveZip(Archive archive, ZipOutputStream zip) {
        this.archive = archive;
        this.zip = zip;
    }

    /** Closes the stream. */
    public static void write(Archive archive, OutputStream out) {
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            new ArchiveZip(archive, zip).writeFiles();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void writeFiles() throws IOException {
        Lineup lineup = archive.lineup();
        file("team.json", tree(ArchiveJson.team(archive.team(), archive.setup())));
        list("rotas.json", lineup.lines()::forEach, (Lineup.Line it) -> tree(ArchiveJson.rota(it)));
        list("people.json", lineup.people().values()::forEach, (Person it) -> tree(ArchiveJson.person(it)));
        list("members.json", archive.members()::forEach, (Access.Member it) -> tree(ArchiveJson.member(it)));
        list("groups.json", archive.groups()::forEach, (Group it) -> tree(ArchiveJson.group(it)));
        byPeriod(
                "shifts.json",
                roster -> Shifts.of(roster).stream()
                        .filter(it -> it.rota() != null)
                        .map(ShiftJson::shift));
        byPeriod(
                "absences.json", roster -> roster.absences().stream().map(it -> tree(ArchiveJson.absence(it, lineup))));
        byPeriod("covers.json", roster -> ArchiveJson.covers(roster).map(ArchiveZip::tree));
        list("swaps.json", archive::eachSwap, (Swap it) -> tree(ArchiveJson.swap(it, lineup)));
        list("audit.json", archive::eachAuditLine, AuditJson::entry);

        ObjectNode manifest = MAPPER.createObjectNode()
                .put("format", "duty-team")
                .put("version", 1)
                .put(
                        "exported_at",
                        archive.madeAt().truncatedTo(ChronoUnit.SECONDS).toString());
        ArrayNode files = manifest.putArray("roster");
        for (Days period : archive.periods()) {
            Export export = archive.file(period);
            String name = "roster/" + export.fileName();
            begin(name);
            zip.write(export.file().bytes());
            files.add(ArchiveJson.rosterFile(name, period, export));
        }
        file("manifest.json", tree(manifest));
    }

    private void byPeriod(String name, Function<Roster, Stream<JsonBody>> items) throws IOException {
        list(
                name,
                reader -> archive.periods()
                        .forEach(period -> items.apply(archive.roster(period)).forEachOrdered(reader)),
                Function.<JsonBody>identity());
    }

    private <T> void list(String name, Consumer<Consumer<T>> source, Function<T, JsonBody> each) throws IOException {
        file(name, json -> {
            json.writeStartArray();
            source.accept(item -> {
                try {
                    each.apply(item).write(json);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            json.writeEndArray();
        });
    }

    private void file(String name, JsonBody body) throws IOException {
        begin(name);
        try (JsonGenerator json = JsonBody.FACTORY.createGenerator(zip).useDefaultPrettyPrinter()) {
            body.write(json);
            json.writeRaw('\n');
        }
    }

    private void begin(String name) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(
                LocalDateTime.ofInstant(archive.madeAt(), archive.team().zone()));
        zip.putNextEntry(entry);
    }

    private static JsonBody tree(JsonNode node) {
        // The mapper's own writing would wrap the refusal of an archive that has grown too large.
        return json -> node.serialize(json, MAPPER.getSerializerProviderInstance());
    }
}
