package plankton.bench;

import static plankton.bench.Sheet.figure;

import java.io.IOException;

/** Runs in time with an accuracy, as a user starts them: the whole process, on all cores. */
record Deadlines(Lab lab) implements Section {
    @Override
    public void measure(Sheet sheet) throws IOException {
        time(sheet, "closed-orbit", 30);
        time(sheet, "suspension", 120);
    }

    private void time(Sheet sheet, String name, double most) throws IOException {
        Job whole = Job.of("accuracy/" + name).on(Runtime.getRuntime().availableProcessors());
        Job job = lab.smoke() ? whole.adding("resolution { accuracy 0.2 }; time { end 1e-3 }") : whole;
        job.prepare(lab);
        Outcome run = job.run(lab, name);
        sheet.bar(
                "`" + name + "`: " + run.steps() + " steps, with " + run.particles() + " particles at the end",
                figure(run.cost().wall()) + " s",
                "under " + figure(most) + " s",
                run.cost().wall() < most);
    }
}
