import { useSession } from "../api/session";
import { openInTelegram } from "../platform/telegram";
import { Icon } from "./Icon";
import { words } from "./strings";

/** The buttons that reach a person, as far as the roster knows how. */
export function Contact({ personId, phone = false }: { personId: number; phone?: boolean }) {
  const { people, me } = useSession();
  const person = people.find((it) => it.id === personId);
  if (!person || person.id === me.person?.id) return null;
  const url = person.message_url;
  return (
    <>
      {phone && person.phone && (
        <a class="round tinted" href={`tel:+${person.phone.replace(/\D/g, "")}`} aria-label={words.call(person.name)}>
          <Icon name="phone" />
        </a>
      )}
      {url && (
        <a
          class="round tinted"
          href={url}
          target="_blank"
          rel="noreferrer"
          aria-label={words.message(person.name)}
          onClick={(event) => openInTelegram(event, url)}
        >
          <Icon name="send" />
        </a>
      )}
    </>
  );
}
