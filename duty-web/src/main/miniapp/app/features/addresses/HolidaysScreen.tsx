import { useState } from "preact/hooks";
import { api } from "../../api/client";
import { useChange, useResource } from "../../api/hooks";
import { moment } from "../../time/wording";
import { Confirm } from "../../ui/Confirm";
import { Button, Field, Form } from "../../ui/controls";
import { dotted, Row, Section } from "../../ui/List";
import { FailureNote, Loaded } from "../../ui/states";
import { words } from "../../ui/strings";
import { t } from "./strings";
import { useOutcome } from "./useOutcome";

interface Calendar {
  label: string | null;
  checked_at: string | null;
  last_error: string | null;
}

export default function HolidaysScreen() {
  const calendar = useResource<Calendar>("holiday-calendar");
  const [url, setUrl] = useState("");
  const [removing, setRemoving] = useState(false);
  const { busy, failure, run } = useChange();
  useOutcome(Boolean(calendar.data?.label && !calendar.data.checked_at));
  return (
    <>
      <Loaded resource={calendar}>
        {(it) =>
          it.label && (
            <Section>
              <Row
                title={it.label}
                detail={dotted(it.checked_at ? t.checked(moment(it.checked_at)) : t.fetching, it.last_error)}
              >
                <Button small look="soft" onClick={() => setRemoving(true)}>
                  {t.remove}
                </Button>
              </Row>
            </Section>
          )
        }
      </Loaded>
      <Section note={t.calendarNote}>
        <div class="padded">
          <Form onSubmit={() => run(() => api("PUT", "holiday-calendar", { url }).then(() => setUrl("")))}>
            <Field label={t.calendar} value={url} placeholder="https://" onInput={setUrl} />
            <FailureNote failure={failure} />
            <Button disabled={busy || !url.trim()}>{words.save}</Button>
          </Form>
        </div>
      </Section>
      {removing && (
        <Confirm
          title={calendar.data?.label ?? ""}
          text={t.calendarRemoveText}
          action={t.remove}
          change={() => api("DELETE", "holiday-calendar")}
          onClose={() => setRemoving(false)}
        />
      )}
    </>
  );
}
