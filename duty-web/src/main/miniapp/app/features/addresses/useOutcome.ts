import { useEffect } from "preact/hooks";
import { useSession } from "../../api/session";

/** Keeps refreshing while the server is at work on something that will change the screen. */
export function useOutcome(awaited: boolean) {
  const { epoch, refresh } = useSession();
  useEffect(() => {
    const timer = awaited ? setTimeout(refresh, 3000) : undefined;
    return () => clearTimeout(timer);
  }, [awaited, epoch]);
}
