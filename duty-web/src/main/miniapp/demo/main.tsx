import { render } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Chat } from "./Chat";
import "./demo.css";
import { MiniAppFrame } from "./MiniAppFrame";
import { look, post, type Seat, type Stage, seats } from "./stage";

const seatNames: Record<Seat, string> = { admin: "Admin", member: "Member", group: "Group", new_group: "New group" };
const ended = "The demo has stopped. Run ./duty demo again.";

function Demo() {
  const [stage, setStage] = useState<Stage>();
  const [seat, setSeat] = useState<Seat>("admin");
  const [read, setRead] = useState<Partial<Record<Seat, number>>>({});
  const [jumps, setJumps] = useState(0);
  const [note, setNote] = useState("");

  useEffect(() => {
    let timer = 0;
    const poll = () =>
      look().then(
        (seen) => {
          setStage(seen);
          timer = setTimeout(poll, 400);
        },
        () => setNote(ended),
      );
    poll();
    return () => clearTimeout(timer);
  }, []);

  useEffect(() => {
    const timer = note === ended ? 0 : setTimeout(() => setNote(""), 4000);
    return () => clearTimeout(timer);
  }, [note]);

  if (!stage) {
    return <p role="status">{note}</p>;
  }

  const send = (path: string, body?: BodyInit) =>
    post(path, body).then(
      (answer) => setNote(answer.note),
      () => setNote(ended),
    );
  const jump = async () => {
    await send("jump");
    setStage(await look());
    setJumps(jumps + 1);
  };
  const chat = stage.seats[seat] ?? stage.seats.admin;
  const unread = (of: Seat) =>
    of === seat ? 0 : (stage.seats[of]?.messages.filter((it) => it.from_bot && it.id > (read[of] ?? 0)).length ?? 0);
  const sit = (next: Seat) => {
    setRead({ ...read, [seat]: chat.messages.at(-1)?.id ?? 0 });
    setSeat(next);
  };
  const now = new Date(stage.now).toLocaleString("en-GB", {
    timeZone: stage.zone,
    weekday: "short",
    day: "numeric",
    month: "short",
    hour: "2-digit",
    minute: "2-digit",
  });

  return (
    <>
      <header class="bar">
        <h1>Duty demo</h1>
        <nav class="seats" aria-label="Whose chat">
          {seats
            .filter((it) => it in stage.seats)
            .map((it) => (
              <button key={it} type="button" aria-pressed={it === seat} onClick={() => sit(it)}>
                {seatNames[it]}
                {unread(it) > 0 && <span class="badge">{unread(it)}</span>}
              </button>
            ))}
        </nav>
        <p class="clock" title={stage.zone}>
          {now}
        </p>
        <button type="button" class="jump" onClick={jump}>
          Jump to the next handover
        </button>
      </header>
      <main>
        <Chat
          key={seat}
          seat={seat}
          chat={chat}
          zone={stage.zone}
          act={(path, body) => send(`${seat}/${path}`, body)}
          onNote={setNote}
        />
        <MiniAppFrame key={`${chat.speaker} ${jumps}`} launch={chat.launch} revision={stage.revision} />
        <p class="note" role="status">
          {note}
        </p>
      </main>
    </>
  );
}

render(<Demo />, document.getElementById("root") ?? document.body);
