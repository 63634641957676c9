package dev.dutybot.web.api;

import dev.dutybot.core.exporting.Export;
import dev.dutybot.core.exporting.ExportDelivery;
import dev.dutybot.core.exporting.Exports;
import dev.dutybot.core.schedule.FileFormat;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Language;
import dev.dutybot.core.team.Role;
import dev.dutybot.web.http.Area;
import dev.dutybot.web.http.Call;
import dev.dutybot.web.http.Endpoints;
import dev.dutybot.web.http.HttpFailure;
import dev.dutybot.web.http.Query;
import dev.dutybot.web.http.Reply;
import dev.dutybot.web.json.ExportJson;
import io.helidon.http.HeaderNames;

/** The roster as a file: downloaded, or sent to the caller's chat. */
public record ExportRoutes(Exports exports, ExportDelivery delivery) implements Area {

    @Override
    public void addTo(Endpoints routes) {
        routes.get("/api/export", Role.USER, routes.heavy(this::download));
        routes.get("/api/export/notes", Role.USER, routes.heavy(this::notes));
        routes.post("/api/export/send", Role.USER, routes.heavy(this::send));
    }

    private Reply download(Call call) {
        Export export = exports.export(call.actor(), call.team(), request(call.query()));
        return Reply.of(export.format().mediaType(), export.file().bytes())
                .with(HeaderNames.CONTENT_DISPOSITION, "attachment; filename=\"" + export.fileName() + "\"");
    }

    private Reply notes(Call call) {
        return Reply.json(ExportJson.notes(exports.export(call.actor(), call.team(), request(call.query()))));
    }

    private Reply send(Call call) {
        Exports.Request request = request(call.query());
        if (!(call.actor() instanceof Actor.User user)) {
            throw HttpFailure.of(409, "no_chat", "An API key has no chat to send a file to.");
        }
        delivery.send(user, call.team(), request);
        return Reply.empty(204);
    }

    private static Exports.Request request(Query query) {
        return new Exports.Request(
                query.days(),
                query.text("rota").orElse(null),
                FileFormat.ofExtension(query.text("format").orElse("xlsx"))
                        .orElseThrow(() -> HttpFailure.badParameter("format", "must be xlsx, csv, ics or json")),
                Language.parse(query.text("language").orElse("en"))
                        .orElseThrow(() -> HttpFailure.badParameter("language", "must be en or ru")));
    }
}
