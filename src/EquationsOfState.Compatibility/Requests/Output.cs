namespace EquationsOfState.Compatibility;

/// <summary>What PropsSI is asked for: a property, or a derivative.</summary>
internal abstract record Output
{
    public static Output Parse(string output) => Parse(output, order: 0);

    /// <summary>Reads a key, or d(of)/d(by)|held, in which "of" may itself be a first derivative.</summary>
    private static Output Parse(string output, int order)
    {
        ArgumentNullException.ThrowIfNull(output);
        if (!output.StartsWith("d(", StringComparison.Ordinal))
        {
            return new Property(Keys.Find(output, nameof(output)));
        }

        int slash = output.LastIndexOf(")/d(", StringComparison.Ordinal),
            bar = output.LastIndexOf(")|", StringComparison.Ordinal);
        if (slash < 0 || bar < slash + 4 || order == 2)
        {
            throw new ArgumentException(
                $"'{output}' is not a first or second derivative such as d(Hmass)/d(T)|P or d(d(P)/d(Dmolar)|T)/d(Dmolar)|T.",
                nameof(output)
            );
        }

        Output of = Parse(output[2..slash], order + 1);
        Key by = Keys.Find(output[(slash + 4)..bar], nameof(output));
        string held = output[(bar + 2)..];
        if (!held.Equals("sigma", StringComparison.OrdinalIgnoreCase))
        {
            return new Partial(of, by, Keys.Find(held, nameof(output)));
        }

        return order == 0 && of is Property property
            ? new AlongSaturation(property.Key, by)
            : throw new ArgumentException($"'{output}': only first derivatives are offered along saturation.", nameof(output));
    }

    public sealed record Property(Key Key) : Output;

    public sealed record Partial(Output Of, Key By, Key Held) : Output;

    public sealed record AlongSaturation(Key Of, Key By) : Output;
}
