import type { ComponentChildren } from "preact";
import type { Failure } from "../api/client";
import type { Resource } from "../api/hooks";
import { useSession } from "../api/session";
import { Button } from "./controls";
import { Icon, type IconName } from "./Icon";
import { failures, words } from "./strings";

export function Placeholder(props: { icon: IconName; title: string; text: string; children?: ComponentChildren }) {
  return (
    <div class="placeholder">
      <span class="placeholder-icon">
        <Icon name={props.icon} />
      </span>
      <h2>{props.title}</h2>
      <p>{props.text}</p>
      {props.children}
    </div>
  );
}

export function Skeleton({ tall = false }: { tall?: boolean }) {
  return <div class={`skeleton ${tall ? "tall" : ""}`} role="progressbar" aria-label={words.loading} />;
}

export function explain(failure: Failure): string {
  if (failure.status === 429) return failures.busy;
  if (failure.status >= 500) return failures.server;
  const known = Reflect.get(failures, failure.code);
  if (typeof known === "function") return known(...(failure.answer.error?.details ?? []));
  return known ?? (failure.message || failures.server);
}

export function Notice({ tone, children }: { tone: "danger" | "warning"; children: ComponentChildren }) {
  return (
    <div class={`notice ${tone === "danger" ? "hue-red" : "hue-orange"}`} role="alert">
      <Icon name="alert" />
      {children}
    </div>
  );
}

export function FailureNote({ failure, onRetry }: { failure?: Failure; onRetry?(): void }) {
  return failure ? (
    <Notice tone="danger">
      <p>{explain(failure)}</p>
      {onRetry && (
        <Button small look="soft" onClick={onRetry}>
          {words.retry}
        </Button>
      )}
    </Notice>
  ) : null;
}

/** Shows a resource once it is there, and until then that it loads or why it cannot. */
export function Loaded<T>({ resource, children }: { resource: Resource<T>; children(data: T): ComponentChildren }) {
  const { refresh } = useSession();
  return (
    <>
      <FailureNote failure={resource.failure} onRetry={refresh} />
      {resource.data === undefined ? !resource.failure && <Skeleton /> : children(resource.data)}
    </>
  );
}
