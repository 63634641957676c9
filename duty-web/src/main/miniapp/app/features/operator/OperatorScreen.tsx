import "./operator.css";
import { useState } from "preact/hooks";
import { Segments } from "../../ui/controls";
import { AuditPage } from "../audit/AuditScreen";
import type { ScreenProps } from "../feature";
import { t } from "./strings";
import { TeamList } from "./TeamList";

export default function OperatorScreen({ onClose }: ScreenProps) {
  const [log, setLog] = useState(false);
  return (
    <>
      <Segments
        label={t.view}
        options={[
          [false, t.teams],
          [true, t.audit],
        ]}
        value={log}
        onChange={setLog}
      />
      {log ? <AuditPage path="operator/audit" /> : <TeamList onLeave={onClose} />}
    </>
  );
}
