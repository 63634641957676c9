import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { haptic } from "../platform/telegram";
import { words } from "./strings";
import { toast } from "./Toast";

/** Without onClick it submits its form. */
export function Button(props: {
  look?: "soft" | "danger";
  small?: boolean;
  disabled?: boolean;
  onClick?(): void;
  children: ComponentChildren;
}) {
  return (
    <button
      type={props.onClick ? "button" : "submit"}
      class={`button ${props.look ?? ""} ${props.small ? "small" : ""}`}
      disabled={props.disabled}
      onClick={props.onClick}
    >
      {props.children}
    </button>
  );
}

export function Form({ onSubmit, children }: { onSubmit(): void; children: ComponentChildren }) {
  return (
    <form
      class="stack"
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      {children}
    </form>
  );
}

export function Field(props: {
  label: string;
  value: string;
  placeholder?: string;
  type?: "date" | "month" | "time";
  onInput(value: string): void;
}) {
  return (
    <label class="field">
      <span>{props.label}</span>
      <input
        {...(props.type ? { type: props.type } : { type: "text" as const })}
        autocomplete="off"
        value={props.value}
        placeholder={props.placeholder}
        onInput={(event) => props.onInput(event.currentTarget.value)}
      />
    </label>
  );
}

export function Switch(props: { label: string; on: boolean; onChange(on: boolean): void }) {
  return (
    <button
      type="button"
      class="switch"
      role="switch"
      aria-checked={props.on}
      onClick={() => {
        haptic("selection");
        props.onChange(!props.on);
      }}
    >
      {props.label}
    </button>
  );
}

export function Segments<T>(props: {
  label: string;
  options: [T, string][];
  value: T;
  disabled?: boolean;
  /** For options that users name, which may be many or long. */
  wrap?: boolean;
  onChange(value: T): void;
}) {
  return (
    <fieldset class={props.wrap ? "segments wrap" : "segments"} aria-label={props.label} disabled={props.disabled}>
      {props.options.map(([value, label]) => (
        <button
          key={label}
          type="button"
          aria-pressed={value === props.value}
          onClick={() => {
            haptic("selection");
            props.onChange(value);
          }}
        >
          {label}
        </button>
      ))}
    </fieldset>
  );
}

/** A link or key that is shown once. */
export function Secret({ label, value }: { label: string; value: string }) {
  const input = useRef<HTMLInputElement>(null);
  function copy() {
    input.current?.select();
    // Plain HTTP and Telegram Web's frame have no clipboard API. If the old way fails too, the text stays selected.
    if (document.execCommand("copy")) toast(words.copied);
  }
  return (
    <div class="secret">
      <input
        ref={input}
        type="text"
        readOnly
        aria-label={label}
        value={value}
        onFocus={(event) => event.currentTarget.select()}
      />
      <Button small onClick={copy}>
        {words.copy}
      </Button>
    </div>
  );
}
