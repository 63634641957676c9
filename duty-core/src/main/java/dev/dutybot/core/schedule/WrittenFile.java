package dev.dutybot.core.schedule;

import java.util.List;

/** A schedule as a file, with what its format could not hold. */
public final class WrittenFile {
    private final byte[] bytes;
    private final List<Problem> warnings;

    /**
     * Takes copies.
     *
     * @param bytes the file
     * @param warnings what would not come back if it were read
     */
    public WrittenFile(byte[] bytes, List<Problem> warnings) {
        this.bytes = bytes.clone();
        this.warnings = List.copyOf(warnings);
    }

    /** {@return a copy of the file} */
    public byte[] bytes() {
        return bytes.clone();
    }

    /** {@return what would not come back if the file were read; empty when all of it would} */
    public List<Problem> warnings() {
        return warnings;
    }
}
