namespace EquationsOfState.Compatibility;

/// <summary>What a fluid's name stands for: a pure fluid, a mixture or a brine. It is immutable.</summary>
internal abstract class Medium
{
    public abstract double Constant(Key key);

    public abstract double Evaluate(Output output, Inputs inputs);

    public ArgumentException Lacks(Key key) =>
        key >= Key.GWP20
            ? new($"'{key}' is not offered: the library has no environmental, hazard or molecular data.")
            : new($"'{key}' is not offered for {this}.");

    public ArgumentException Lacks(Inputs inputs) =>
        new($"The inputs {inputs.First} and {inputs.Second} are not offered for {this}.");
}
