import { useResource } from "../../api/hooks";
import { rotasOf } from "../../api/rotas";
import { useSession } from "../../api/session";
import type { Stretch } from "../../api/types";
import { now } from "../../time/clock";
import type { Day } from "../../time/days";
import { capital, duration, moment } from "../../time/wording";
import { Chevron, dotted, Row, Tile } from "../../ui/List";
import { t } from "./strings";

export function MyDuty({ onOpenDay }: { onOpenDay(day: Day): void }) {
  const { me } = useSession();
  const { data } = useResource<Stretch[]>("me/duties");
  const next = data?.find((it) => Date.parse(it.start) > now());
  const detail = next
    ? dotted(
        rotasOf(me).length > 1 && next.rota,
        capital(moment(next.start)),
        t.in(duration(Date.parse(next.start) - now())),
      )
    : t.noneOfMine;
  return (
    <div class="card">
      <Row
        lead={<Tile icon="star" hue="orange" />}
        title={t.mine}
        detail={data ? detail : "…"}
        onClick={next && (() => onOpenDay(next.date))}
      >
        {next && <Chevron />}
      </Row>
    </div>
  );
}
