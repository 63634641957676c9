package dev.dutybot.app.cli;

import dev.dutybot.app.doctor.Doctor;
import dev.dutybot.app.doctor.Finding;
import dev.dutybot.app.settings.SettingsException;
import dev.dutybot.web.json.JsonBody;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "doctor", description = "Checks the installation, and says how to mend what is wrong.")
final class DoctorCommand implements Callable<Integer> {
    private final Context context;

    @Mixin
    private Output output = new Output();

    DoctorCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        List<Finding> findings = examine();
        output.print(
                context,
                json(findings),
                out -> findings.forEach(it -> Terminal.line(
                        out, String.format(Locale.ROOT, "%-8s %-9s %s", status(it), it.check(), it.message()))));
        return findings.stream().anyMatch(it -> it.status() == Finding.Status.PROBLEM) ? Failure.REFUSED : 0;
    }

    private List<Finding> examine() {
        try {
            return new Doctor(context.settings(), context.clock()).examine();
        } catch (SettingsException e) {
            return List.of(Finding.problem("settings", String.valueOf(e.getMessage())));
        }
    }

    private static JsonBody json(List<Finding> findings) {
        return json -> {
            json.writeStartArray();
            for (Finding finding : findings) {
                json.writeStartObject();
                json.writeStringField("check", finding.check());
                json.writeStringField("status", status(finding));
                json.writeStringField("message", finding.message());
                json.writeEndObject();
            }
            json.writeEndArray();
        };
    }

    private static String status(Finding finding) {
        return finding.status().name().toLowerCase(Locale.ROOT);
    }
}
