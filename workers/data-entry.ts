import { expose } from "comlink";
import { dataService } from "./data-service";
import { outcomeOf, type Outcome } from "./protocol";

function call(method: keyof typeof dataService, parameters: unknown[]): Promise<Outcome> {
  return outcomeOf(() => Reflect.apply(dataService[method], dataService, parameters));
}

expose(call);
