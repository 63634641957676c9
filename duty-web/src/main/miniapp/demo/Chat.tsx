import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { isOwn, Markup } from "./Markup";
import type { Act, Button, ChatState, Message, Seat } from "./stage";

interface Props {
  seat: Seat;
  chat: ChatState;
  zone: string;
  act: Act;
  onNote(note: string): void;
}

export function Chat({ seat, chat, zone, act, onNote }: Props) {
  const inGroup = seat === "group" || seat === "new_group";
  const [draft, setDraft] = useState("");
  const log = useRef<HTMLDivElement>(null);
  const last = chat.messages.at(-1);
  const pinned = chat.messages.filter((message) => message.pinned).at(-1);
  const say = (text: string) => act("say", text);
  const format = (date: string, options: Intl.DateTimeFormatOptions) =>
    new Date(date).toLocaleString("en-GB", { timeZone: zone, ...options });
  const day = (message?: Message) =>
    message && format(message.date, { weekday: "long", day: "numeric", month: "long" });

  useLayoutEffect(() => {
    log.current?.scrollTo(0, log.current.scrollHeight);
  }, [last?.id, last?.html]);

  return (
    <section class="pane chat" aria-label="Chat with the bot">
      <header>
        <span class="avatar" aria-hidden="true">
          {inGroup ? chat.name[0] : "D"}
        </span>
        <div>
          <h2>{inGroup ? chat.name : "Duty"}</h2>
          <p>{`${inGroup ? "group" : "bot"} · you are ${chat.speaker}`}</p>
        </div>
      </header>
      {pinned && (
        <p class="pinned">
          <b>Pinned message</b>
          <span>{pinned.text.split("\n")[0]}</span>
        </p>
      )}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard */}
      <div class="log" role="log" aria-label="Messages" tabIndex={0} ref={log}>
        {chat.messages.map((message, index) => [
          day(message) !== day(chat.messages[index - 1]) && (
            <p key={day(message)} class="day">
              {day(message)}
            </p>
          ),
          <div key={message.id} class={message.from_bot ? "message" : "message own"}>
            <div class="bubble">
              {message.file && (
                <a href={`demo/${seat}/file/${message.id}`} download={message.file}>
                  <Paperclip /> {message.file}
                </a>
              )}
              <Markup html={message.html} onCommand={say} />
              <time>{format(message.date, { timeStyle: "short" })}</time>
            </div>
            <Buttons message={message} act={act} onNote={onNote} />
          </div>,
        ])}
      </div>
      <nav class="chips" aria-label="Commands">
        {chat.asks_contact && (
          <button type="button" onClick={() => act("contact")}>
            Share my number
          </button>
        )}
        {seat === "admin" && (
          <button type="button" onClick={() => act("sample")}>
            Send a sample file
          </button>
        )}
        {Object.entries(chat.commands).map(([command, description]) => (
          <button key={command} type="button" title={description} onClick={() => say(`/${command}`)}>
            /{command}
          </button>
        ))}
      </nav>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          say(draft);
          setDraft("");
        }}
      >
        <label class="attach" title="Send a file">
          <Paperclip />
          <input
            type="file"
            aria-label="Send a file"
            onChange={({ currentTarget }) => {
              const file = currentTarget.files?.[0];
              if (file) {
                act(`file?name=${encodeURIComponent(file.name)}`, file);
              }
              currentTarget.value = "";
            }}
          />
        </label>
        <input
          aria-label="Message"
          placeholder="Message"
          autocomplete="off"
          value={draft}
          onInput={({ currentTarget }) => setDraft(currentTarget.value)}
        />
        <button type="submit" disabled={draft.trim() === ""}>
          Send
        </button>
      </form>
    </section>
  );
}

function Paperclip() {
  return (
    <svg class="paperclip" viewBox="0 0 24 24" aria-hidden="true">
      <path d="m20 11.5-8 8a5 5 0 0 1-7-7l8.5-8.5a3.3 3.3 0 0 1 4.7 4.7L9.7 17.2a1.7 1.7 0 0 1-2.4-2.4L15 7" />
    </svg>
  );
}

function Buttons({ message, act, onNote }: { message: Message } & Pick<Props, "act" | "onNote">) {
  function press({ link, value }: Button) {
    if (!link) act(`press/${message.id}`, value);
    else if (isOwn(value)) open(value, "_blank", "noreferrer");
    else if (value.includes("?startgroup")) act("new-group");
    else onNote("That link leads out of the demo, whose bot and people do not exist in Telegram.");
  }
  return (
    <>
      {message.buttons.map((row) => (
        <div class="keys" key={row[0]?.value}>
          {row.map((button) => (
            <button key={button.value} type="button" onClick={() => press(button)}>
              {button.label}
            </button>
          ))}
        </div>
      ))}
    </>
  );
}
