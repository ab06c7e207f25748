namespace EquationsOfState.Tests;

internal static class Cases
{
    public static TheoryData<Model> AllModels => [.. Enum.GetValues<Model>()];

    /// <summary>Set EOS_FULL_SWEEP=1 to run the sweeps in full, where the default is a seeded sample.</summary>
    public static bool FullSweep => Environment.GetEnvironmentVariable("EOS_FULL_SWEEP") == "1";

    public static double LogUniform(this Random random, double low, double high) =>
        low * Math.Pow(high / low, random.NextDouble());

    public static double Uniform(this Random random, double low, double high) => low + ((high - low) * random.NextDouble());

    public static Substance AnySubstance(this Random random) => Substance.All[random.Next(Substance.All.Count)];
}
