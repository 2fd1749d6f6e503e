import { useEffect, useState, type ComponentType, type ReactElement } from "react";

/** Like React's `lazy`, whose drawing a stream of progress updates can put off for as long as it lasts. */
export function onDemand<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): ComponentType<Props> {
  let Loaded: ComponentType<Props> | undefined;
  return function OnDemand(props: Props): ReactElement | null {
    const [outcome, setOutcome] = useState<"loaded" | "failed">();
    useEffect(() => {
      if (Loaded) return setOutcome("loaded");
      load().then(
        (module) => {
          Loaded = module.default;
          setOutcome("loaded");
        },
        () => setOutcome("failed"),
      );
    }, []);
    if (Loaded) return <Loaded {...props} />;
    if (outcome !== "failed") return null;
    return (
      <p className="notice problem" role="alert">
        This part could not be fetched. Check your connection and reload the page.
      </p>
    );
  };
}
