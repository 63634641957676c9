package dev.dutybot.web.http;

/** The routes of one subject. Each is also described in a file of the OpenAPI document. */
public interface Area {
    void addTo(Endpoints routes);
}
