import "./importing.css";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { api } from "../../api/client";
import { useChange } from "../../api/hooks";
import { shortDay } from "../../time/wording";
import { Button } from "../../ui/controls";
import { Row, Tile } from "../../ui/List";
import { FailureNote, Notice, Placeholder } from "../../ui/states";
import { toast } from "../../ui/Toast";
import type { ScreenProps } from "../feature";
import { PasteForm } from "./PasteForm";
import { Preview } from "./Preview";
import type { Summary } from "./request";
import { t } from "./strings";

const LARGEST_FILE = 20 * 1024 * 1024;

interface State {
  file?: File;
  /** The file's text, if it was pasted. */
  pasted?: string;
  /** Whether the form for pasting is open. */
  pasting?: boolean;
  problem?: string;
  applied?: Summary;
}

export default function ImportScreen({ onClose }: ScreenProps) {
  const [state, setState] = useState<State>({});
  const [hovering, setHovering] = useState(false);
  const input = useRef<HTMLInputElement>(null);

  async function take(file?: File, pasted?: string) {
    if (!file) return;
    if (file.size > LARGEST_FILE) return setState({ problem: t.tooLarge });
    // A copy, so that what is applied is what was previewed even if the file is saved again meanwhile.
    await file.arrayBuffer().then(
      (bytes) => setState({ file: new File([bytes], file.name), pasted }),
      () => setState({ problem: t.unreadable }),
    );
  }

  const takeText = (text: string) => take(new File([text], t.pasted), text);

  // The whole window takes the drop: a near miss would make the browser leave the page for the file.
  // A plain effect would start listening only a frame after the screen shows.
  useLayoutEffect(() => {
    function drag(event: DragEvent) {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setHovering(event.type === "dragover");
      if (event.type === "drop") take(event.dataTransfer.files[0]);
    }
    // Once a file is chosen, a stray paste must not throw away its corrections.
    function paste({ clipboardData }: ClipboardEvent) {
      if (!clipboardData || state.file || state.pasting || state.applied) return;
      // A spreadsheet program copies a picture of the cells beside their text.
      const [file] = clipboardData.files;
      const text = clipboardData.getData("text/plain");
      if (text.trim() && (!file || file.type.startsWith("image/"))) takeText(text);
      else take(file);
    }
    addEventListener("paste", paste);
    const types = ["dragover", "dragleave", "drop"] as const;
    for (const type of types) addEventListener(type, drag);
    return () => {
      removeEventListener("paste", paste);
      for (const type of types) removeEventListener(type, drag);
    };
  });

  if (state.applied) return <Applied summary={state.applied} onUndone={() => setState({})} onClose={onClose} />;
  const openPasting = () => setState({ ...state, problem: undefined, pasting: true });
  const choose = () => input.current?.click();
  return (
    <>
      <input
        ref={input}
        type="file"
        hidden
        onChange={(event) => {
          const field = event.currentTarget;
          take(field.files?.[0]).then(() => {
            field.value = "";
          });
        }}
      />
      {state.problem && (
        <Notice tone="danger">
          <p>{state.problem}</p>
        </Notice>
      )}
      {state.pasting && (
        <PasteForm
          initial={state.pasted ?? ""}
          onRead={takeText}
          onCancel={() => setState({ ...state, pasting: false })}
        />
      )}
      {state.file ? (
        // Only hidden while the rows are edited, so that Cancel comes back to the same answers.
        <div class={state.pasting ? undefined : "stack"} hidden={state.pasting}>
          <div class="card">
            <Row lead={<Tile icon="upload" hue="green" />} title={state.file.name}>
              {state.pasted !== undefined && (
                <Button small look="soft" onClick={openPasting}>
                  {t.edit}
                </Button>
              )}
              <Button small look="soft" onClick={choose}>
                {state.pasted === undefined ? t.another : t.file}
              </Button>
            </Row>
          </div>
          <Preview file={state.file} onApplied={(applied) => setState({ applied })} />
        </div>
      ) : (
        <div class={`card drop ${hovering ? "hovering" : ""}`} hidden={state.pasting}>
          <Placeholder icon="upload" title={t.drop} text={t.dropText}>
            <div class="stack">
              <Button onClick={choose}>{t.choose}</Button>
              <Button look="soft" onClick={openPasting}>
                {t.paste}
              </Button>
            </div>
          </Placeholder>
        </div>
      )}
    </>
  );
}

function Applied({ summary, onUndone, onClose }: { summary: Summary; onUndone(): void; onClose(): void }) {
  const { busy, failure, run } = useChange();
  async function undo() {
    await api("POST", `undo?change_id=${summary.change_id}`);
    toast(t.undone);
    onUndone();
  }
  return (
    <div class="card">
      <Placeholder
        icon="check"
        title={t.done}
        text={t.summary(`${shortDay(summary.from)} – ${shortDay(summary.to)}`, summary.added, summary.removed)}
      >
        <FailureNote failure={failure} />
        <div class="stack">
          <Button onClick={onClose}>{t.toCalendar}</Button>
          {summary.change_id !== null && (
            <Button look="soft" disabled={busy} onClick={() => run(undo)}>
              {t.undo}
            </Button>
          )}
        </div>
      </Placeholder>
    </div>
  );
}
