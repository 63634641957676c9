import type { ComponentChildren } from "preact";
import type { Hue } from "./Avatar";
import { Icon, type IconName } from "./Icon";

export function Section(props: { title?: string; note?: string; children: ComponentChildren }) {
  return (
    <section class="section">
      {props.title && <h2>{props.title}</h2>}
      <div class="card">{props.children}</div>
      {props.note && <p class="note">{props.note}</p>}
    </section>
  );
}

interface RowProps {
  lead?: ComponentChildren;
  title: ComponentChildren;
  detail?: ComponentChildren;
  tone?: "accent" | "danger";
  disabled?: boolean;
  /** Makes the whole row a button, so its children must then hold no other. */
  onClick?(): void;
  children?: ComponentChildren;
}

export function Row({ lead, title, detail, tone, disabled, onClick, children }: RowProps) {
  const content = (
    <>
      {lead}
      <span class="row-body">
        <span class="row-text">
          <span class={`row-title ${tone ?? ""}`}>{title}</span>
          {detail && <span class="row-detail">{detail}</span>}
        </span>
        {children}
      </span>
    </>
  );
  return onClick ? (
    <button type="button" class="row" disabled={disabled} onClick={onClick}>
      {content}
    </button>
  ) : (
    <div class="row">{content}</div>
  );
}

export function Tile({ icon, hue }: { icon: IconName; hue: Hue }) {
  return (
    <span class={`tile hue-${hue}`}>
      <Icon name={icon} />
    </span>
  );
}

export function Chevron() {
  return (
    <span class="chevron">
      <Icon name="right" />
    </span>
  );
}

/** Joins the parts of a detail line that are there. */
export const dotted = (...parts: (string | false | null | undefined)[]) => parts.filter(Boolean).join(" · ");
