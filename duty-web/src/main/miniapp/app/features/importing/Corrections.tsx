import { Button } from "../../ui/controls";
import { Row, Section } from "../../ui/List";
import type { Correction } from "./correction";
import { dropSecondTap } from "./doubleTap";
import { t } from "./strings";

export function Corrections(props: { corrections: Correction[]; onTakeBack(topic: string): void }) {
  return props.corrections.length > 0 ? (
    <div onClickCapture={dropSecondTap}>
      <Section title={t.corrections}>
        {props.corrections.map((it) => (
          <Row key={it.topic} title={it.title} detail={it.detail}>
            <Button small look="soft" onClick={() => props.onTakeBack(it.topic)}>
              {t.takeBack}
              <span class="unseen">: {it.title}</span>
            </Button>
          </Row>
        ))}
      </Section>
    </div>
  ) : null;
}
