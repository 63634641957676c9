import { useState } from "preact/hooks";
import { Avatar } from "./Avatar";
import { Field } from "./controls";
import { Row, Section } from "./List";
import { words } from "./strings";

const SEARCH_FROM = 12;
const MOST_SHOWN = 200;

const folded = (text: string) => text.trim().toLowerCase().replaceAll("ё", "е");

/** A list of people to choose from, with a search field once it is long. */
export function Picker<T extends { id: number; name: string }>(props: {
  title?: string;
  people: T[];
  detail?: (person: NoInfer<T>) => string | undefined;
  disabled?: boolean;
  onPick: (person: NoInfer<T>) => void;
}) {
  const [search, setSearch] = useState("");
  const found = props.people.filter((it) => folded(it.name).includes(folded(search)));
  return (
    <>
      {props.people.length >= SEARCH_FROM && <Field label={words.search} value={search} onInput={setSearch} />}
      <Section title={props.title}>
        {found.slice(0, MOST_SHOWN).map((person) => (
          <Row
            key={person.id}
            lead={<Avatar id={person.id} name={person.name} />}
            title={person.name}
            detail={props.detail?.(person)}
            disabled={props.disabled}
            onClick={() => props.onPick(person)}
          />
        ))}
        {found.length === 0 && search && <Row title={words.nobodyFound} />}
      </Section>
    </>
  );
}
