/** Reads and writes duty schedule files. Start at {@link dev.dutybot.importer.DutySchedules}. */
module dev.dutybot.importer {
    requires transitive dev.dutybot.core;
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires java.xml;
    requires ical4j.core;
    requires org.dhatim.fastexcel;

    exports dev.dutybot.importer;
}
