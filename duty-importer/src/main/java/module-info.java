/** Reads and writes duty schedule files. Start at {@link dev.dutybot.importer.DutySchedules}. */
module dev.dutybot.importer {
    requires transitive dev.dutybot.core;
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires java.xml;
    requires org.dhatim.fastexcel;
    requires static org.apache.poi.poi;

    exports dev.dutybot.importer;
}
