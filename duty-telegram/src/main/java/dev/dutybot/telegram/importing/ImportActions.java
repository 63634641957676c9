package dev.dutybot.telegram.importing;

/** The names of the import dialogue's steps and buttons. They are stored. A button passes the round first. */
final class ImportActions {
    /** The step that awaits a file, or a press under a preview. */
    static final String FILE = "import.file";

    /** The step that awaits an answer about the file. */
    static final String QUESTION = "import.question";

    /** The step that awaits a handover, and the button that gives one. */
    static final String HANDOVER = "import.handover";

    /** The step that awaits a zone. */
    static final String ZONE = "import.zone";

    /** The step that awaits a mark's new meaning, and the button that picks the mark. */
    static final String MARK = "import.mark";

    /** Adds its arguments to the answers. With none, it only leads back to the open question or the preview. */
    static final String ANSWER = "import.answer";

    static final String ROTA = "import.rota";
    static final String APPLY = "import.apply";
    static final String AGAIN = "import.again";
    static final String WRONG = "import.wrong";
    static final String MARKS = "import.marks";
    static final String ROTAS = "import.rotas";
    static final String RETIME = "import.retime";
    static final String REZONE = "import.rezone";

    private ImportActions() {}
}
