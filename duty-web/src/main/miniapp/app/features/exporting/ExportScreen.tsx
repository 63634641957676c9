import { useState } from "preact/hooks";
import { api, download } from "../../api/client";
import { useChange, useResource } from "../../api/hooks";
import { rotasOf } from "../../api/rotas";
import { useSession } from "../../api/session";
import type { Problem } from "../../api/types";
import { language } from "../../platform/language";
import { inTelegram } from "../../platform/telegram";
import { addDays, addMonths, monthOf } from "../../time/days";
import { Button, Segments } from "../../ui/controls";
import { DayRange } from "../../ui/DayRange";
import { FailureNote, Notice } from "../../ui/states";
import { toast } from "../../ui/Toast";
import { t } from "./strings";

interface Notes {
  handover: string | null;
  covers: number;
  warnings: Problem[];
}

const formats: [string, string][] = [
  ["xlsx", "Excel"],
  ["csv", "CSV"],
  ["ics", "ICS"],
  ["json", "JSON"],
];

export default function ExportScreen() {
  const { me } = useSession();
  const rotas = rotasOf(me);
  const first = `${monthOf(me.now)}-01`;
  const [days, setDays] = useState({ from: first, to: addDays(addMonths(first, 1), -1) });
  const [format, setFormat] = useState("xlsx");
  const [rota, setRota] = useState("");
  const query = new URLSearchParams({ ...days, format, language: language(), ...(rota && { rota }) });
  const fileName = `${["duty", rota, days.from, days.to].filter(Boolean).join("-")}.${format}`;
  const notes = useResource<Notes>(`export/notes?${query}`);
  const { busy, failure, run } = useChange();
  const disabled = busy || !notes.data;

  return (
    <>
      <DayRange labels={t} days={days} onChange={setDays} />
      <div class="card padded stack">
        <Segments label={t.format} options={formats} value={format} onChange={setFormat} />
        {rotas.length > 1 && (
          <Segments
            wrap
            label={t.rota}
            options={[["", t.allRotas], ...rotas.map((it): [string, string] => [it, it])]}
            value={rota}
            onChange={setRota}
          />
        )}
      </div>
      {notes.data?.warnings.map((it) => (
        <Notice key={it.code} tone="warning">
          <p>{it.message}</p>
        </Notice>
      ))}
      <FailureNote failure={failure ?? notes.failure} />
      <div class="stack">
        {/* Telegram's phone clients do not save what a page downloads. */}
        {!inTelegram && (
          <Button disabled={disabled} onClick={() => run(() => download(`export?${query}`, fileName))}>
            {t.download}
          </Button>
        )}
        <Button
          look={inTelegram ? undefined : "soft"}
          disabled={disabled}
          onClick={() => run(() => api("POST", `export/send?${query}`).then(() => toast(t.sent)))}
        >
          {t.send}
        </Button>
      </div>
      {notes.data?.handover && <p class="note">{t.handover(notes.data.handover)}</p>}
      {Boolean(notes.data?.covers) && <p class="note">{t.covers}</p>}
    </>
  );
}
