package dev.dutybot.app.cli;

import dev.dutybot.app.serving.Server;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;

@Command(name = "serve", description = "Runs the bot and the web server until it is stopped.")
final class ServeCommand implements Callable<Integer> {
    private final Context context;

    ServeCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws InterruptedException {
        Server server = new Server(context.settings(), context.clock());
        Runtime.getRuntime().addShutdownHook(new Thread(server::close, "shutdown"));
        new CountDownLatch(1).await();
        return 0;
    }
}
