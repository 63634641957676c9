package dev.dutybot.core.watch;

/** Tells a team's admins that it was suspended or resumed, whichever process did it. */
public record SuspensionNews(Notices notices) implements Watcher {
    @Override
    public void look(Scene scene) {
        boolean suspended = scene.team().tenancy().suspended();
        if (suspended != scene.wasSuspended()) {
            Notice notice = suspended ? new Notice.Suspended() : new Notice.Resumed();
            scene.admins().forEach(admin -> notices.tell(scene.team(), admin, notice));
        }
    }

    @Override
    public boolean looksWhileSuspended() {
        return true;
    }
}
