use std::io::{self, Write};
use std::process::ExitCode;

use bpps::Proof;
use bpps::command_line::money;

use crate::input::{self, Inputs, Many};
use crate::say;

#[derive(clap::Args)]
#[command(override_usage = "bpps verify [OPTIONS] FILE PROOF")]
pub struct Arguments {
    #[command(flatten)]
    inputs: Inputs,
    /// Print the cost and the lowerBound as one line of JSON
    #[arg(long)]
    json: bool,
}

pub fn run(mut arguments: Arguments) -> ExitCode {
    if arguments.inputs.files.len() != 2 {
        say("verify takes an instance and then its proof, as in: bpps verify orders.json proof.json");
        return ExitCode::from(2);
    }
    let path = arguments.inputs.files.remove(1);
    arguments.inputs.for_each(Many::Refuse, |input| {
        let instance = &input.link.instance;
        let refusal =
            |error: &dyn std::fmt::Display| format!("The proof {} is refused. {error}", input::name(&path));
        let bytes = input::bytes(&path).map_err(|error| format!("{}: {error}", path.display()))?;
        let proof = Proof::from_bytes(&bytes).map_err(|error| refusal(&error))?;
        let verified = bpps::verify(instance, &proof).map_err(|error| refusal(&error))?;
        let (cost, lower_bound, is_optimal) =
            (verified.cost, verified.lower_bound, verified.cost == verified.lower_bound);
        let text = if arguments.json {
            format!("{{\"cost\":{cost},\"lowerBound\":{lower_bound},\"optimal\":{is_optimal}}}\n")
        } else {
            let verdict = if is_optimal { "optimal" } else { "not proved optimal" };
            let [cost, lower_bound] = [cost, lower_bound].map(|cost| money(instance, cost));
            format!("cost         {cost} ({verdict})\nlower bound  {lower_bound}\nproof        checked\n")
        };
        Ok(io::stdout().write_all(text.as_bytes())?)
    })
}
