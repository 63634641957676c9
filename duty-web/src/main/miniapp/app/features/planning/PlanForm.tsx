import type { ComponentChildren } from "preact";
import { Button, Field, Form, Segments, Switch } from "../../ui/controls";
import { Section } from "../../ui/List";
import { type Choices, type NameChoice, picked } from "./request";
import { t } from "./strings";

export function PlanForm(props: {
  choices: Choices;
  people: string[];
  rotas: string[];
  busy: boolean;
  onChange(choices: Choices): void;
  onSubmit(): void;
  children: ComponentChildren;
}) {
  const { choices } = props;
  const set = (change: Partial<Choices>) => props.onChange({ ...choices, ...change });
  const ready =
    choices.from !== "" &&
    choices.from <= choices.to &&
    (picked(choices.people, props.people) ?? props.people).length > 0 &&
    picked(choices.rotas, props.rotas)?.length !== 0;
  return (
    <Form onSubmit={props.onSubmit}>
      <div class="plan-dates">
        <Field type="date" label={t.from} value={choices.from} onInput={(from) => set({ from })} />
        <Field type="date" label={t.to} value={choices.to} onInput={(to) => set({ to })} />
      </div>
      <Section note={choices.turns === "weekly" ? t.weekNote : undefined}>
        <div class="padded stack">
          <Segments<Choices["turns"]>
            label={t.turns}
            options={[
              ["daily", t.daily],
              ["weekly", t.weekly],
            ]}
            value={choices.turns}
            onChange={(turns) => set({ turns })}
          />
          <Segments<Choices["days"]>
            label={t.days}
            options={[
              ["rota", t.rotaDays],
              ["all", t.allDays],
              ["working", t.workingDays],
            ]}
            value={choices.days}
            onChange={(days) => set({ days })}
          />
          <Switch label={t.replace} on={choices.replace} onChange={(replace) => set({ replace })} />
        </div>
      </Section>
      <Section title={t.rest}>
        <div class="padded">
          <Segments
            label={t.rest}
            options={[0, 1, 2, 7].map((it): [number, string] => [it, String(it)])}
            value={choices.rest_days}
            onChange={(rest_days) => set({ rest_days })}
          />
        </div>
      </Section>
      <Names
        title={t.people}
        more={t.typePeople}
        known={props.people}
        value={choices.people}
        onChange={(people) => set({ people })}
      />
      <Names
        title={t.rotas}
        more={t.typeRotas}
        known={props.rotas}
        value={choices.rotas}
        onChange={(rotas) => set({ rotas })}
      />
      <div class="plan-actions stack">
        {props.children}
        <Button disabled={props.busy || !ready}>{t.preview}</Button>
      </div>
    </Form>
  );
}

function Names(props: {
  title: string;
  more: string;
  known: string[];
  value: NameChoice;
  onChange(value: NameChoice): void;
}) {
  const { leftOut, typed } = props.value;
  return (
    <Section title={props.title}>
      {props.known.length > 0 && (
        <div class="padded stack">
          {props.known.map((name) => (
            <Switch
              key={name}
              label={name}
              on={!leftOut.includes(name)}
              onChange={(on) =>
                props.onChange({ typed, leftOut: on ? leftOut.filter((it) => it !== name) : [...leftOut, name] })
              }
            />
          ))}
        </div>
      )}
      <Field label={props.more} value={typed} onInput={(typed) => props.onChange({ leftOut, typed })} />
    </Section>
  );
}
