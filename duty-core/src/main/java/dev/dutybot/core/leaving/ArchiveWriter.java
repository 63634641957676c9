package dev.dutybot.core.leaving;

import java.io.OutputStream;

/** The port to the format of a team's archive. */
public interface ArchiveWriter {
    void write(Archive archive, OutputStream out);
}
