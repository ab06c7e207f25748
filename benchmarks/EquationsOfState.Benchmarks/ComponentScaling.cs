namespace EquationsOfState.Benchmarks;

/// <summary>A two-phase flash of methane and an equal amount of other substances, at 350 K and 3 MPa.</summary>
public class ComponentScaling
{
    private Mixture _mixture = null!,
        _limited = null!;
    private double[] _z = [];

    [Params(2, 5, 10, 20, 50, 100)]
    public int Components { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        IEnumerable<Substance> others = Substance
            .All.Where(s => s.CriticalTemperature > 300 && s.CriticalPressure < 1e7)
            .Take(Components - 1);
        _mixture = new(Model.PengRobinson, others.Prepend(Substance.Find("methane")));
        _limited = _mixture.WithPhaseLimit(2);
        _z = [Components - 1, .. Enumerable.Repeat(1.0, Components - 1)];
    }

    [Benchmark]
    public MixtureState TwoPhases() => _limited.AtTemperaturePressure(350, 3e6, _z);

    [Benchmark]
    public MixtureState Default() => _mixture.AtTemperaturePressure(350, 3e6, _z);
}
