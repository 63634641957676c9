/**
 * Duty's rules and use cases. Only the values that describe a schedule file are exported: the other
 * packages serve Duty's own adapters and may change in any release.
 */
@SuppressWarnings("module") // The importer is built after this module.
module dev.dutybot.core {
    requires static transitive org.jspecify;

    exports dev.dutybot.core.schedule;
    exports dev.dutybot.core.library to
            dev.dutybot.importer;
}
