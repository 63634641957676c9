import { useState } from "preact/hooks";
import { api } from "../../api/client";
import { useChange, useResource } from "../../api/hooks";
import { useSession } from "../../api/session";
import { Avatar } from "../../ui/Avatar";
import { Button } from "../../ui/controls";
import { dotted, Row, Section } from "../../ui/List";
import { FailureNote, Loaded, Placeholder } from "../../ui/states";
import { toast } from "../../ui/Toast";
import { type Span, when } from "./spans";
import { t } from "./strings";

type Move = "accept" | "decline" | "withdraw" | "approve" | "reject" | "take_back" | "ask_back";
type Party = { id: number; name: string };
type Side = (Span & { rota: string | null })[];

interface Swap {
  id: number;
  state: "open" | "awaiting_approval" | "accepted";
  asker: Party;
  colleague: Party | null;
  taker: Party | null;
  given: Side;
  returned: Side;
  moves: Move[];
}

export default function SwapsScreen() {
  const { me } = useSession();
  const { busy, failure, run } = useChange();
  const [tried, setTried] = useState<number>();
  const mustConfirm = (swap: Swap) => swap.id === tried && failure?.code === "away_then";

  async function make(swap: Swap, move: Move) {
    const body = move === "accept" ? { despite_absence: mustConfirm(swap) } : undefined;
    setTried(swap.id);
    await api("POST", `swaps/${swap.id}/${move.replace("_", "-")}`, body);
    toast(move === "ask_back" ? t.sent : t.done);
  }

  const rows = (side: Side, from: Party, to: Party | null) =>
    side.map((it) => (
      <Row
        key={it.start}
        lead={<Avatar id={from.id} name={from.name} />}
        title={`${from.name} → ${to?.name ?? t.anyone}`}
        detail={dotted(when(it), me.rotas.length > 1 && it.rota)}
      />
    ));

  return (
    <Loaded resource={useResource<Swap[]>("swaps")}>
      {(swaps) => (
        <>
          {swaps.every((it) => it.id !== tried) && <FailureNote failure={failure} />}
          {swaps.map((swap) => (
            <Section key={swap.id} title={t[swap.state]}>
              {rows(swap.given, swap.asker, swap.taker ?? swap.colleague)}
              {swap.colleague && rows(swap.returned, swap.colleague, swap.asker)}
              {swap.id === tried && failure && (
                <div class="padded">
                  <FailureNote failure={failure} />
                </div>
              )}
              <div class="shift-actions">
                {swap.moves.map((move) => (
                  <Button
                    key={move}
                    small
                    look={move === "accept" || move === "approve" ? undefined : "soft"}
                    disabled={busy}
                    onClick={() => run(() => make(swap, move))}
                  >
                    {move === "accept" && mustConfirm(swap) ? t.anyway : t[move]}
                  </Button>
                ))}
              </div>
            </Section>
          ))}
          {swaps.length === 0 && (
            <Section>
              <Placeholder icon="people" title={t.empty} text={t.emptyText} />
            </Section>
          )}
        </>
      )}
    </Loaded>
  );
}
