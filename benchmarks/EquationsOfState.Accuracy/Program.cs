using EquationsOfState;
using EquationsOfState.Accuracy;

// Prints the table of docs/accuracy.md, and draws its charts into the folder that is given.
string folder = args is [var given] ? given : ".";
Fluid[] fluids = [.. Substance.All.Where(s => s.Name != "air").Select(substance => new Fluid(Model.Reference, substance))];

void Draw(string name, string svg) => File.WriteAllText(Path.Combine(folder, name), svg + "\n");

Draw("accuracy-pressure.svg", Charts.Errors(fluids, "Vapour pressure", s => s.Pressure, worst: 1e4));
Draw("accuracy-volume.svg", Charts.Errors(fluids, "Liquid volume", s => s.LiquidMolarVolume, worst: 100));
Draw("inversion.svg", Charts.Inversion(Substance.Find("nitrogen")));
Medians.Print(fluids);
