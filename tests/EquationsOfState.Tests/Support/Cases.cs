namespace EquationsOfState.Tests;

internal static class Cases
{
    // Air is a mixture, and the others have the constants of hydrogen or deuterium, so they add nothing to a random choice.
    private static readonly Substance[] Distinct =
        [.. Substance.All.Where(s => s.Name is not ("air" or "orthohydrogen" or "orthodeuterium" or "paradeuterium"))];

    /// <summary>The models that are calibrated from a few constants, and have no limits.</summary>
    public static TheoryData<Model> AllModels => [.. Enum.GetValues<Model>().Where(model => model != Model.Reference)];

    /// <summary>Set EOS_FULL_SWEEP=1 to run the sweeps in full, where the default is a seeded sample.</summary>
    public static bool FullSweep => Environment.GetEnvironmentVariable("EOS_FULL_SWEEP") == "1";

    public static double LogUniform(this Random random, double low, double high) =>
        low * Math.Pow(high / low, random.NextDouble());

    public static double Uniform(this Random random, double low, double high) => low + ((high - low) * random.NextDouble());

    public static Substance AnySubstance(this Random random) => Distinct[random.Next(Distinct.Length)];
}
